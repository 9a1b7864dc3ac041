"use client";

import { useRef, useState, type ReactNode } from "react";
import type { Weighting } from "../../../../../lib/course/gradebook/categories.ts";
import type { Category } from "../../../../../lib/course/gradebook/course-total.ts";
import { MAX_CATEGORIES, MAX_CATEGORY_NAME_LENGTH, MAX_DROPPED, MAX_WEIGHT } from "../../../../../lib/course/limits.ts";
import { Field } from "../../../../_forms/field.tsx";

type Draft = Pick<Category, "id" | "name"> & Partial<Category>;

export function CategoryFields(saved: Omit<Weighting, "course">): ReactNode {
  const [drafts, setDrafts] = useState<Draft[]>(saved.categories);
  const addedCount = useRef(0);
  return (
    <>
      {drafts.length === 0 && (
        <p className="empty">With no categories, the total is points earned over points possible.</p>
      )}
      {drafts.map((draft, position) => (
        <CategoryRow
          key={draft.id}
          draft={draft}
          position={position}
          onRename={(name) => setDrafts(drafts.with(position, { ...draft, name }))}
          onRemove={() => setDrafts(drafts.toSpliced(position, 1))}
        />
      ))}
      <div>
        <button
          type="button"
          className="button"
          disabled={drafts.length >= MAX_CATEGORIES}
          onClick={() => setDrafts([...drafts, { id: `new-${++addedCount.current}`, name: "" }])}
        >
          Add a category
        </button>
      </div>
      {drafts.length > 0 && (
        <fieldset className="field">
          <legend>Assignments</legend>
          <ul className="contents compact">
            {saved.assignments.map((assignment) => (
              <Membership key={assignment.id} assignment={assignment} drafts={drafts} />
            ))}
          </ul>
          <p className="note">A new assignment is in the first category until you move it here.</p>
        </fieldset>
      )}
    </>
  );
}

interface CategoryRowProps {
  draft: Draft;
  position: number;
  onRename: (name: string) => void;
  onRemove: () => void;
}

function CategoryRow({
  draft: { id, name, weight, dropLowest = 0 },
  position,
  onRename,
  onRemove,
}: CategoryRowProps): ReactNode {
  return (
    <fieldset className="category-row" aria-label={`Category ${position + 1}`}>
      <input type="hidden" name="category" value={id} />
      <Field
        label="Name"
        name={`name-${id}`}
        value={name}
        onChange={({ target }) => onRename(target.value)}
        maxLength={MAX_CATEGORY_NAME_LENGTH}
        required
      />
      <Field
        label="Weight"
        name={`weight-${id}`}
        type="number"
        min={0}
        max={MAX_WEIGHT}
        step="any"
        defaultValue={weight}
        required
      />
      <Field
        label="Drop lowest"
        name={`drop-${id}`}
        type="number"
        min={0}
        max={MAX_DROPPED}
        defaultValue={dropLowest}
      />
      <button type="button" className="button" onClick={onRemove}>
        Remove
      </button>
    </fieldset>
  );
}

function Membership({
  assignment,
  drafts,
}: {
  assignment: Weighting["assignments"][number];
  drafts: Draft[];
}): ReactNode {
  const [chosenId, setChosenId] = useState(assignment.categoryId);
  const categoryId = (drafts.find(({ id }) => id === chosenId) ?? drafts[0]).id;
  return (
    <li className="membership">
      <label htmlFor={assignment.id}>
        <bdi>{assignment.title}</bdi>
      </label>
      <select id={assignment.id} value={categoryId} onChange={({ target }) => setChosenId(target.value)}>
        {drafts.map(({ id, name }, position) => (
          <option key={id} value={id}>
            {name || `Category ${position + 1}`}
          </option>
        ))}
      </select>
      <input type="hidden" name={`assignments-${categoryId}`} value={assignment.id} />
    </li>
  );
}
