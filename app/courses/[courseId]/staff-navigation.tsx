"use client";

import Link from "next/link";
import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import type { StaffPage } from "./staff-pages.ts";

interface StaffNavigationProps {
  courseId: string;
  pages: StaffPage[];
  /** How many things wait on a page, by its subpath. */
  counts: Record<string, number>;
}

export function StaffNavigation({ courseId, pages, counts }: StaffNavigationProps): ReactNode {
  const coursePath = `/courses/${courseId}`;
  const here = usePathname();
  const current = pages.findLast(({ subpath }) => `${here}/`.startsWith(`${coursePath}${subpath}/`));
  return (
    <nav className="staff-navigation" aria-label="Course">
      {pages.map((page) => (
        <Link key={page.subpath} href={coursePath + page.subpath} aria-current={page === current ? "page" : undefined}>
          {page.label} {counts[page.subpath] > 0 && <span className="count">{counts[page.subpath]}</span>}
        </Link>
      ))}
    </nav>
  );
}
