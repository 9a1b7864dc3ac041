import { expect, it } from "vitest";
import { generic, listOf, NUMBER, oneOfTexts, quantity, recordOf } from "../../../lib/problem/expression/types.ts";
import { COMPONENT, declareFunction, optional } from "../../../lib/problem/functions/declaration.ts";
import { LIBRARY_FUNCTIONS } from "../../../lib/problem/functions/index.ts";
import { renderFunctionReference } from "../../../lib/problem/functions/reference-page.ts";

it("describes a function's arguments, result and data", () => {
  const example = declareFunction({
    name: "example",
    summary: "An example.",
    parameters: { mix: listOf(COMPONENT), T1: quantity("K"), T2: quantity("K"), root: optional(oneOfTexts("a", "b")) },
    returns: recordOf({ Z: NUMBER, slope: generic({ Y: 1, X: -1 }) }),
    reads: ["Tc"],
    run: () => ({ Z: 1, slope: 0 }),
  });
  const page = renderFunctionReference([{ area: "Lee–Kesler tables", functions: [example] }]);
  expect(page).toContain("| [Lee–Kesler tables](#leekesler-tables) | `example` |");
  expect(page).toContain("### `example(mix, T1, T2, root?)`\n\nAn example.");
  expect(page).toContain("- Takes `mix` (list of components); `T1`, `T2` (K); `root` (`'a'` or `'b'`)\n");
  expect(page).toContain("- Gives record of `Z`; `slope` (⟨Y⟩ × ⟨X⟩^-1)\n- Uses `Tc`\n");
});

it("gives every function a name of its own", () => {
  const names = LIBRARY_FUNCTIONS.flatMap(({ functions }) => functions.map(({ name }) => name));
  expect(names.filter((name, i) => names.indexOf(name) < i)).toEqual([]);
});

it("keeps docs/functions.md up to date (npm run docs:functions)", async () => {
  await expect(renderFunctionReference(LIBRARY_FUNCTIONS)).toMatchFileSnapshot("../../../docs/functions.md");
});
