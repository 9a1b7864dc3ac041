import Link from "next/link";
import type { ReactNode } from "react";
import type { ProblemScore } from "../../lib/course/scores/score-queries.ts";
import type { ScoreTable as Scores } from "../../lib/course/scores/score-tables.ts";
import { counted, formatPoints } from "./format.ts";

export function ScoreTable({ scores }: { scores: Scores }): ReactNode {
  const { columns, rows } = scores;
  if (rows.length === 0) {
    return <p className="empty">No students yet. Import a roster under People, or give out the join code.</p>;
  }
  return (
    <div className="table-scroll" role="region" aria-label="Scores" tabIndex={0}>
      <table className="scores">
        <thead>
          <tr>
            <th scope="col">Student</th>
            {[{ id: "total", title: "Total", points: scores.points }, ...columns].map((column) => (
              <th key={column.id} scope="col">
                <bdi>{column.title}</bdi> <small>{counted(column.points, "point")}</small>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={row.enrollmentId}>
              <th scope="row">
                <bdi>{row.name}</bdi> <small>{row.email}</small>
              </th>
              <td className="total">{formatPoints(row.total)}</td>
              {row.cells.map((cell, column) => (
                <td key={columns[column].id}>
                  {cell ? (
                    <ScoreLink score={cell} />
                  ) : (
                    <small>{row.dealtIds.includes(columns[column].id) ? "Not opened" : "Not dealt"}</small>
                  )}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

function ScoreLink({ score }: { score: ProblemScore }): ReactNode {
  return (
    <Link href={`/instances/${score.instanceId}`} prefetch={false}>
      {formatPoints(score.earned ?? 0)} <small>{counted(score.attemptCount, "attempt")}</small>
    </Link>
  );
}
