import Form from "next/form";
import type { ReactNode } from "react";
import { DIFFICULTIES, type BankFilter } from "../../lib/course/bank/search-bank.ts";
import { MAX_QUERY_LENGTH } from "../../lib/course/word-search.ts";
import { SYLLABUS } from "../../lib/problem/syllabus.ts";
import { Field } from "../_forms/field.tsx";
import { SelectField } from "../_forms/select-field.tsx";
import { BANK } from "./paths.ts";

const TIME_LIMITS = [15, 20, 30, 40];

export function BankFilters({ filter }: { filter: BankFilter }): ReactNode {
  return (
    <Form key={JSON.stringify(filter)} action={BANK.href} className="filters bank-filters" role="search" scroll={false}>
      <Field
        label="Words in the title, topic or statement"
        type="search"
        name="q"
        defaultValue={filter.words}
        maxLength={MAX_QUERY_LENGTH}
      />
      <SelectField label="Topic" name="topic" defaultValue={filter.topic}>
        <option value="">Any</option>
        {SYLLABUS.map(({ title, topics }) => (
          <optgroup key={title} label={title}>
            {Object.entries(topics).map(([id, label]) => (
              <option key={id} value={id}>
                {label}
              </option>
            ))}
          </optgroup>
        ))}
      </SelectField>
      <SelectField label="Difficulty" name="difficulty" defaultValue={filter.difficulty}>
        <option value="">Any</option>
        {DIFFICULTIES.map((difficulty) => (
          <option key={difficulty}>{difficulty}</option>
        ))}
      </SelectField>
      <SelectField label="Time" name="minutes" defaultValue={filter.maxMinutes}>
        <option value="">Any</option>
        {TIME_LIMITS.map((minutes) => (
          <option key={minutes} value={minutes}>
            Up to {minutes} min
          </option>
        ))}
      </SelectField>
      <button className="button primary">Search</button>
    </Form>
  );
}
