import Link from "next/link";
import type { ReactNode } from "react";

interface ContentsEntryProps {
  href: string;
  title: string;
  detail: string;
  /** Set at the right, where a table of contents has its page number. */
  children?: ReactNode;
}

/** An item of a list with the class "contents". */
export function ContentsEntry({ href, title, detail, children }: ContentsEntryProps): ReactNode {
  return (
    <li>
      <div>
        <Link href={href}>
          <bdi>{title}</bdi>
        </Link>
        {detail && <p className="note">{detail}</p>}
      </div>
      <span className="contents-aside">{children}</span>
    </li>
  );
}
