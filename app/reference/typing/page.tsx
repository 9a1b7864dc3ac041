import type { ReactNode } from "react";
import { markdownToHtml } from "../../../lib/problem/present/markdown.ts";
import { requireUser } from "../../../lib/server/auth/current-user.ts";
import { readTypingGuide } from "../../../lib/server/manual.ts";
import { Prose } from "../../_components/html.tsx";
import { PageHeading } from "../../_components/page-heading.tsx";
import { REFERENCE, TYPING_ANSWERS } from "../trail.ts";

export default async function TypingPage(): Promise<ReactNode> {
  await requireUser(TYPING_ANSWERS.href);
  const { title, markdown } = await readTypingGuide();
  return (
    <article className="guide">
      <PageHeading title={title} trail={[REFERENCE]} />
      <Prose html={markdownToHtml(markdown)} />
    </article>
  );
}
