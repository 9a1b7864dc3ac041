import { MAX_ANSWER_LENGTH } from "../../units/index.ts";
import type { Variant } from "../draw/instance.ts";
import { fillText } from "../present/fill-text.ts";
import { NO_OPTION } from "../template/choices.ts";
import type { PartOf } from "../template/parts.ts";
import { chosenIds, joinChoices, valueOfChoice } from "./choices.ts";
import { unreadable, type Reading } from "./response.ts";

/** Options are named by id or by their words, in any case and order. */
export function readChoice(part: PartOf<"choice">, text: string, { key }: Variant): Reading {
  if (text.length > MAX_ANSWER_LENGTH)
    return unreadable(`An answer may be at most ${MAX_ANSWER_LENGTH} characters long.`);
  const typed = text.trim();
  if (!typed) return { status: "blank" };

  const labels = new Map(part.options.map(({ id, label }) => [id, fillText(label, key)]));
  const idOf = (name: string): string | undefined => {
    if (labels.has(name)) return name;
    const isMeant = (other: string): boolean => other.toLowerCase() === name.toLowerCase();
    return [...labels.keys()].find(isMeant) ?? [...labels].find(([, label]) => isMeant(label))?.[0];
  };
  const picksNone = part.multiple && typed.toLowerCase() === NO_OPTION;
  const names = picksNone ? [] : idOf(typed) ? [typed] : typed.split(typed.includes(";") ? ";" : ",");
  const ids = names.flatMap((name) => idOf(name.trim()) ?? []);
  if (ids.length < names.length) return unreadable(`That is not among the options: ${[...labels.keys()].join(", ")}.`);
  if (!part.multiple && ids.length > 1) return unreadable("Choose one option only.");

  const value = valueOfChoice(part, ids);
  const chosen = chosenIds(part, value);
  return {
    status: "read",
    reading: joinChoices(chosen.map((id) => labels.get(id) ?? id)),
    outcomes: [joinChoices(chosen)],
    claims: new Map([[part.nodes[0], () => value]]),
  };
}
