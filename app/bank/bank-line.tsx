import type { ReactNode } from "react";
import type { BankEntry } from "../../lib/course/templates/catalog.ts";
import { topicTitle } from "../../lib/problem/syllabus.ts";
import { ContentsEntry } from "../_components/contents-entry.tsx";
import { dotted } from "../_components/format.ts";
import { previewPath } from "./paths.ts";

export function BankLine({ entry: { bankId, title, topics, difficulty, minutes } }: { entry: BankEntry }): ReactNode {
  return (
    <ContentsEntry href={previewPath(bankId)} title={title} detail={dotted(...topics.map(topicTitle))}>
      {dotted(difficulty, minutes !== undefined && `${minutes} min`)}
    </ContentsEntry>
  );
}
