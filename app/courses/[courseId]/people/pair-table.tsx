import type { ReactNode } from "react";
import type { Likeness } from "../../../../lib/course/people/likeness.ts";
import type { PreviewPerson } from "../../../../lib/course/roster/import/import-preview.ts";
import { dotted } from "../../../_components/format.ts";

export const PAIR_CAUTION =
  "Anyone can type any name or address, so tick only those whom you know to be the same person.";

export function PersonFacts({ name, facts }: PreviewPerson): ReactNode {
  return (
    <>
      <bdi>{name}</bdi> <small>{dotted(...facts)}</small>
    </>
  );
}

interface PairTableProps {
  selectAll: ReactNode;
  pairs: { key: string; box: ReactNode; listed: PreviewPerson; known: PreviewPerson; likeness: Likeness }[];
}

/** People of a roster beside those in the course whom they may be. */
export function PairTable({ selectAll, pairs }: PairTableProps): ReactNode {
  return (
    <table className="listing pairs">
      <thead>
        <tr>
          <td className="tick">{selectAll}</td>
          <th scope="col">On the roster</th>
          <th scope="col">In the course already</th>
        </tr>
      </thead>
      <tbody>
        {pairs.map(({ key, box, listed, known, likeness }) => (
          <tr key={key}>
            <td className="tick">{box}</td>
            <th scope="row">
              <PersonFacts {...listed} />
            </th>
            <td>
              <PersonFacts name={known.name} facts={[...known.facts, `same ${likeness}`]} />
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
