import { z } from "zod";
import { didYouMean } from "../expression/suggest.ts";
import { templateSchema, type TemplateSpec } from "./schema.ts";
import { TemplateFault, type Place } from "./template-error.ts";

type Issue = z.core.$ZodIssue;

const EXPECTED = new Map([
  ["string", "text"],
  ["number", "a number"],
  ["int", "a whole number"],
  ["boolean", "true or false"],
  ["array", "a list"],
  ["object", "a set of keys and values"],
  ["record", "a set of keys and values"],
]);

/** The template's data if it has the right shape; else the first fault, in an author's words. */
export function validateShape(data: unknown): TemplateSpec {
  const result = templateSchema.safeParse(data, { reportInput: true, error: adviseOnUnknownKey });
  if (result.success) return result.data;
  const { issues } = result.error;
  // A misspelt key also leaves the right one missing; the misspelling is the cause.
  throw faultOf(issues.find(({ code }) => code === "unrecognized_keys") ?? issues[0], []);
}

function adviseOnUnknownKey(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.code !== "unrecognized_keys" || !(issue.inst instanceof z.ZodObject)) return undefined;
  const known = Object.keys(issue.inst.shape);
  const [key] = issue.keys;
  if (issue.input?.[key] === null) {
    return `is not a key; inside { } a comma ends the text, so put text that has commas in 'single quotes'`;
  }
  return `is not a key here${didYouMean(key, known) || `; the keys are ${known.join(", ")}`}`;
}

function faultOf(issue: Issue, parent: Place): TemplateFault {
  const place = [...parent, ...(issue.path as Place)];
  if (issue.code === "unrecognized_keys") return new TemplateFault([...place, issue.keys[0]], issue.message);
  if (issue.code === "invalid_key") return faultOf(issue.issues[0], place);
  if (issue.code === "invalid_union") {
    // The form that the value got furthest into is the one that was meant.
    const meant = issue.errors.flat().find(({ code, path }) => code !== "invalid_type" || path.length > 0);
    return meant ? faultOf(meant, place) : new TemplateFault(place, "is not in a form that can stand here");
  }
  return new TemplateFault(place, reasonOf(issue));
}

function reasonOf(issue: Issue): string {
  switch (issue.code) {
    case "invalid_type":
      return wrongTypeReason(issue.expected, issue.input);
    case "invalid_value":
      return `must be one of ${issue.values.join(", ")}`;
    case "too_small":
      if (issue.origin === "string" || issue.origin === "array") return "is empty";
      return `must be ${issue.inclusive ? "at least" : "more than"} ${issue.minimum}`;
    case "too_big":
      if (issue.origin === "string") return `is longer than ${issue.maximum} characters`;
      if (issue.origin === "array") return `has more than ${issue.maximum} items`;
      return `must be ${issue.inclusive ? "at most" : "less than"} ${issue.maximum}`;
    default:
      return issue.message;
  }
}

function wrongTypeReason(expected: string, input: unknown): string {
  if (input === undefined) return "is missing";
  if (input === null) return "is empty";
  const wanted = `must be ${EXPECTED.get(expected) ?? expected}`;
  if (typeof input !== "object") return `${wanted}, not ${String(input).slice(0, 40)}`;
  return expected === "string" ? `${wanted}; if it has { }, [ ] or ": " in it, put it in quotes` : wanted;
}
