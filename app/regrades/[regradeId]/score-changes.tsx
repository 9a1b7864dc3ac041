import Link from "next/link";
import type { ReactNode } from "react";
import type { RegradeView } from "../../../lib/course/regrade/load-regrade.ts";
import { counted, formatPoints } from "../../_components/format.ts";

export function ScoreChanges({ regrade: { changes, status, problem } }: { regrade: RegradeView }): ReactNode {
  const isPreview = status === "previewed";
  return (
    <section>
      <h2>Scores, out of {counted(problem.points, "point")}</h2>
      <div className="table-scroll" role="region" aria-label="Changed scores" tabIndex={0}>
        <table className="scores changes">
          <thead>
            <tr>
              <th scope="col">Student</th>
              <th scope="col">{isPreview ? "Now" : "Before"}</th>
              {isPreview && <th scope="col">If none may fall</th>}
              <th scope="col">{isPreview ? "If scores may fall" : "After"}</th>
            </tr>
          </thead>
          <tbody>
            {changes.map(({ instanceId, name, before, after, afterIfNoneFall }) => (
              <tr key={instanceId}>
                <th scope="row">
                  <StudentLink instanceId={instanceId} name={name} />
                </th>
                <td>{formatPoints(before)}</td>
                {isPreview && <Change before={before} after={afterIfNoneFall ?? before} />}
                <Change before={before} after={after} />
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </section>
  );
}

export function LeftOut({ students }: { students: RegradeView["leftOut"] }): ReactNode {
  return (
    <section>
      <h2>Left as they are</h2>
      <p className="note">These students’ work cannot be replayed, so they keep their version and their score.</p>
      <ul className="contents">
        {students.map(({ instanceId, name, obstacle }) => (
          <li key={instanceId}>
            <div>
              <StudentLink instanceId={instanceId} name={name} />
              <p className="note">{obstacle}</p>
            </div>
          </li>
        ))}
      </ul>
    </section>
  );
}

function StudentLink({ instanceId, name }: { instanceId: string; name: string }): ReactNode {
  return (
    <Link href={`/instances/${instanceId}`} prefetch={false}>
      <bdi>{name}</bdi>
    </Link>
  );
}

function Change({ before, after }: { before: number; after: number }): ReactNode {
  const size = formatPoints(Math.abs(after - before));
  return (
    <td>
      {formatPoints(after)}
      {size !== "0" && (
        <span className={after > before ? "gain" : "loss"}>
          {" "}
          ({after > before ? "+" : "−"}
          {size})
        </span>
      )}
    </td>
  );
}
