import { useId, type ReactNode } from "react";
import type { TableInput } from "../../../lib/problem/present/views.ts";
import { InlineHtml } from "../../_components/html.tsx";
import { VerdictLabel } from "../verdict.tsx";
import { joinAnswer, splitAnswer, VERBATIM, type ControlProps } from "./control.ts";
import { LiveReading, preloadReader } from "./live-reading.tsx";

export function TableControl(props: ControlProps<TableInput>): ReactNode {
  const { input, label, text, onChange, isLocked, decimalMark, graded } = props;
  const { columns, rowLabelsHtml } = input;
  const id = useId();
  const typed = splitAnswer(text);
  const cells = Array.from({ length: rowLabelsHtml.length * columns.length }, (_, index) => typed[index] ?? "");
  const gradedCells = splitAnswer(graded?.text ?? "");

  function cell(row: number, column: number): ReactNode {
    const index = row * columns.length + column;
    const verdict = gradedCells[index] === cells[index] ? graded?.cellVerdicts[index] : undefined;
    return (
      <td key={column}>
        <input
          {...VERBATIM}
          aria-labelledby={`${id}-row-${row} ${id}-column-${column}`}
          aria-describedby={`${id}-cell-${index}`}
          value={cells[index]}
          readOnly={isLocked}
          onFocus={preloadReader}
          // A semicolon would push the later cells along.
          onChange={(event) => onChange(joinAnswer(cells.with(index, event.target.value.replaceAll(";", ""))))}
        />
        <div id={`${id}-cell-${index}`} className="cell-note">
          {verdict && verdict !== "unreadable" ? (
            <VerdictLabel outcome={verdict} />
          ) : (
            <LiveReading text={cells[index]} input={{ kind: "number", ...columns[column] }} decimalMark={decimalMark} />
          )}
        </div>
      </td>
    );
  }

  return (
    <div className="table-scroll">
      <table className="answer-cells" aria-label={label}>
        <thead>
          <tr>
            <td />
            {columns.map(({ symbolHtml, unitHtml }, column) => (
              <th key={column} id={`${id}-column-${column}`} scope="col">
                <InlineHtml html={unitHtml ? `${symbolHtml} (${unitHtml})` : symbolHtml} />
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rowLabelsHtml.map((labelHtml, row) => (
            <tr key={row}>
              <th id={`${id}-row-${row}`} scope="row">
                <InlineHtml html={labelHtml} />
              </th>
              {columns.map((_, column) => cell(row, column))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
