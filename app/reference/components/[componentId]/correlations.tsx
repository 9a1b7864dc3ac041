import type { ReactNode } from "react";
import { antoineInBar, CORRELATION_LABELS } from "../../../../lib/course/reference/component-sheet.ts";
import { printFigure } from "../../../../lib/course/reference/print-figure.ts";
import type { Component, TemperatureRange } from "../../../../lib/thermo/index.ts";
import { Cells, Tex } from "../../reference-table.tsx";

// A polynomial's terms cancel, so its coefficients need every stored figure.
const COEFFICIENT_DIGITS = 7;

interface CoefficientSet extends TemperatureRange {
  label: string;
  coefficients: readonly number[];
}

export function VaporPressure({ component }: { component: Component }): ReactNode {
  const sets = (["antoine", "antoineHighT"] as const).flatMap((field) => {
    const set = component[field];
    if (!set) return [];
    const { A, B, C, ...range } = antoineInBar(set);
    return { label: CORRELATION_LABELS[field], coefficients: [A, B, C], ...range };
  });
  const equation = String.raw`\log_{10}(P^\text{sat}/\text{bar}) = A - \dfrac{B}{T/\text{K} + C}`;
  return <Correlation title="Vapor pressure" equation={equation} symbols={["A", "B", "C"]} sets={sets} />;
}

export function HeatCapacity({ component }: { component: Component }): ReactNode {
  const sets = (["cpIdealGas", "cpIdealGasWide"] as const).flatMap((field) => {
    const set = component[field];
    return set ? { label: CORRELATION_LABELS[field], ...set } : [];
  });
  const equation = String.raw`C_P^\text{ig}/(\text{J mol}^{-1}\,\text{K}^{-1}) = \sum_k a_k\,(T/\text{K})^k`;
  const termCount = Math.max(0, ...sets.map(({ coefficients }) => coefficients.length));
  const symbols = Array.from({ length: termCount }, (_, power) => `a_${power}`);
  return <Correlation title="Heat capacity of the ideal gas" equation={equation} symbols={symbols} sets={sets} />;
}

interface CorrelationProps {
  title: string;
  equation: string;
  symbols: string[];
  sets: CoefficientSet[];
}

function Correlation({ title, equation, symbols, sets }: CorrelationProps): ReactNode {
  if (sets.length === 0) return null;
  return (
    <section>
      <h2>{title}</h2>
      <p>
        <Tex source={equation} />
      </p>
      <table className="reference-table" aria-label={title}>
        <thead>
          <tr>
            <td />
            {sets.map(({ label }) => (
              <th key={label} scope="col">
                {label}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {symbols.map((symbol, index) => (
            <tr key={symbol}>
              <th scope="row">
                <Tex source={symbol} />
              </th>
              <Cells
                values={sets.map(({ coefficients }) => printFigure(coefficients[index] ?? 0, COEFFICIENT_DIGITS))}
              />
            </tr>
          ))}
          <tr>
            <th scope="row">Range</th>
            <Cells values={sets.map(({ Tmin, Tmax }) => `${Tmin ?? "?"} to ${Tmax ?? "?"} K`)} />
          </tr>
        </tbody>
      </table>
    </section>
  );
}
