import type { ReactNode } from "react";

export function Formula({ formula }: { formula: string | null }): ReactNode {
  return formula?.split(/(\d+)/).map((piece, index) => (index % 2 === 1 ? <sub key={index}>{piece}</sub> : piece));
}

export function DataCredit(): ReactNode {
  return (
    <p className="afterword note">
      Most figures are a modified extract of ChemSep v8.3, © Harry Kooijman and Ross Taylor, under the Artistic License
      2.0. All were taken from the data files of the Python packages <i>chemicals</i> and <i>thermo</i>, by Caleb Bell
      and contributors. A substance’s page names the source of each figure.
    </p>
  );
}
