import { convertAntoine, type Antoine, type Component, type TextbookAntoine } from "../../thermo/index.ts";
import { parseUnit, roundToDigits, unitToTex } from "../../units/index.ts";
import { componentData } from "./component-data.ts";

/** How a set is printed: log(P/unit) = A − B/(T/unit + C). */
export interface AntoineForm {
  log: "ln" | "log10";
  P: string;
  T: string;
}

/** A template's own Antoine set keeps the form its author gave it in. */
export interface TemplateComponent extends Component {
  antoineForm?: AntoineForm;
}

export interface PrintedAntoine extends AntoineForm {
  A: number;
  B: number;
  C: number;
}

const BUILT_IN_FORM: AntoineForm = { log: "log10", P: "bar", T: "K" };
// Enough to give back the author's figures, and few enough to drop the noise of converting there and back.
const PRINTED_DIGITS = 10;

export function antoineFromPrinted({ A, B, C, ...form }: PrintedAntoine): Antoine {
  return convertAntoine({ A, B, C, ...scalesOf(form) });
}

export function printedAntoine(component: TemplateComponent): PrintedAntoine {
  const form = component.antoineForm ?? BUILT_IN_FORM;
  const { A, B, C } = componentData(component, "antoine");
  const { base, pascalsPerUnit, kelvinsPerDegree, kelvinsAtZero } = scalesOf(form);
  const fromLog10 = base === "ln" ? Math.LN10 : 1;
  return {
    ...form,
    A: roundToDigits((A - Math.log10(pascalsPerUnit)) * fromLog10, PRINTED_DIGITS),
    B: roundToDigits((B * fromLog10) / kelvinsPerDegree, PRINTED_DIGITS),
    C: roundToDigits((C + kelvinsAtZero) / kelvinsPerDegree, PRINTED_DIGITS),
  };
}

export function antoineEquationTex({ log, P, T }: AntoineForm): string {
  const logarithm = log === "ln" ? String.raw`\ln` : String.raw`\log_{10}`;
  const [pressureUnit, temperatureUnit] = [P, T].map((unit) => unitToTex(parseUnit(unit)));
  return String.raw`${logarithm}(P^\text{sat}/${pressureUnit}) = A - B/(T/${temperatureUnit} + C)`;
}

function scalesOf({ log, P, T }: AntoineForm): Omit<TextbookAntoine, "A" | "B" | "C"> {
  const { scale, offset } = parseUnit(T);
  return { base: log, pascalsPerUnit: parseUnit(P).scale, kelvinsPerDegree: scale, kelvinsAtZero: offset };
}
