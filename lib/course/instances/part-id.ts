import { requiredLine } from "../input.ts";
import { Refusal } from "../refusal.ts";

export const partIdSchema = requiredLine("The part", 200);

export function findPart<Part extends { partId: string }>(parts: Part[], partId: string): Part {
  const part = parts.find((candidate) => candidate.partId === partId);
  if (!part) throw new Refusal("invalid", "This problem has no such part.");
  return part;
}
