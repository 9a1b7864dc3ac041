"use client";

import Link from "next/link";
import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import type { StaffPage } from "./staff-pages.ts";

interface StaffTabsProps {
  courseId: string;
  pages: StaffPage[];
  /** How many things wait on a page, by its subpath. */
  counts: Record<string, number>;
}

export function StaffTabs({ courseId, pages, counts }: StaffTabsProps): ReactNode {
  const coursePath = `/courses/${courseId}`;
  const here = usePathname();
  const isUnder = (subpath: string): boolean => `${here}/`.startsWith(`${coursePath}${subpath}/`);
  // Assignments, and the work and regrades in them, have addresses outside the course's.
  const current = pages.findLast(({ subpath, leadsTo = [] }) => [subpath, ...leadsTo].some(isUnder)) ?? pages[0];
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
