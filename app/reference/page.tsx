import type { ReactNode } from "react";
import { COMPONENTS } from "../../lib/thermo/index.ts";
import { requireUser } from "../../lib/server/auth/current-user.ts";
import { ContentsEntry } from "../_components/contents-entry.tsx";
import { PageHeading } from "../_components/page-heading.tsx";
import { COMPONENT_DATA, REFERENCE, STEAM_TABLES, TYPING_ANSWERS } from "./trail.ts";

const PAGES = [
  { ...COMPONENT_DATA, detail: `Constants, Antoine sets and heat capacities of ${COMPONENTS.length} substances` },
  { ...STEAM_TABLES, detail: "Saturated, superheated and compressed water, and a look-up of any state" },
  { ...TYPING_ANSWERS, detail: "Numbers, units and expressions that an answer box can read" },
];

export default async function ReferencePage(): Promise<ReactNode> {
  await requireUser(REFERENCE.href);
  return (
    <>
      <PageHeading
        title={REFERENCE.label}
        detail="Where a problem prints a value, use that one: your answer is graded with it."
      />
      <ul className="contents">
        {PAGES.map(({ href, label, detail }) => (
          <ContentsEntry key={href} href={href} title={label} detail={detail} />
        ))}
      </ul>
    </>
  );
}
