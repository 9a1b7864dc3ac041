import { describeType, leafOf, listDepthOf } from "../expression/type-rules.ts";
import type { Type } from "../expression/types.ts";
import { TemplateFault, type Place } from "../template/template-error.ts";
import type { AxisSpec, FigureSpec, MarkSpec } from "./schema.ts";

/** The name that a short form gives to its formula. */
export const TIE_LINES = "tieLines";

/** What `txy`, `pxy` or `xy` stands for. */
export interface ShortForm {
  place: Place;
  formula: string;
  x: AxisSpec;
  y: AxisSpec;
  marks: MarkSpec[];
}

const FRACTION = { from: "0", to: "1" };

function envelope(field: "T" | "P", y: AxisSpec): Pick<ShortForm, "x" | "y" | "marks"> {
  const [bubble, dew] = ["x1", "y1"].map((fraction) => [`${TIE_LINES}.${fraction}`, `${TIE_LINES}.${field}`]);
  return {
    x: { label: "Mole fraction $x_1$ or $y_1$", ...FRACTION },
    y,
    marks: [
      { area: bubble, to: dew },
      { curve: bubble, label: "Bubble curve" },
      { curve: dew, label: "Dew curve" },
    ],
  };
}

const SHORT_FORMS = {
  txy: envelope("T", { label: "$T$", unit: "°C" }),
  pxy: envelope("P", { label: "$P$", unit: "kPa" }),
  xy: {
    x: { label: "Liquid $x_1$", ...FRACTION },
    y: { label: "Vapor $y_1$", ...FRACTION },
    marks: [
      { line: ["0", "0"], to: ["1", "1"], dashed: true },
      { curve: [`${TIE_LINES}.x1`, `${TIE_LINES}.y1`], label: "Equilibrium curve" },
    ],
  },
};

export function shortFormOf(place: Place, spec: FigureSpec): ShortForm | undefined {
  const [form, other] = (["txy", "pxy", "xy"] as const).flatMap((key) => {
    const formula = spec[key];
    return formula === undefined ? [] : [{ place: [...place, key], formula, ...SHORT_FORMS[key] }];
  });
  if (other) throw new TemplateFault(other.place, "a figure can be only one of txy, pxy and xy");
  if (form && Object.hasOwn(spec.let, TIE_LINES))
    throw new TemplateFault([...place, "let", TIE_LINES], `${TIE_LINES} is already the name of the diagram's formula`);
  return form;
}

export function requireTieLines(place: Place, type: Type): void {
  const item = leafOf(type);
  if (listDepthOf(type) === 1 && item.kind === "record" && "x1" in item.fields && "y1" in item.fields) return;
  throw new TemplateFault(
    place,
    `must be a list of tie lines, as from txyCurve, pxyCurve or cubicEnvelope, not ${describeType(type)}`,
  );
}
