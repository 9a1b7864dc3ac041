import type { ReactNode } from "react";

interface RadioGroupProps {
  legend: string;
  name: string;
  options: { value: string; label: string; help: string }[];
  defaultValue: string;
}

export function RadioGroup({ legend, name, options, defaultValue }: RadioGroupProps): ReactNode {
  return (
    <fieldset className="field">
      <legend>{legend}</legend>
      {options.map(({ value, label, help }) => (
        <label key={value} className="option">
          <input type="radio" name={name} value={value} defaultChecked={value === defaultValue} />
          <span>
            {label} <small>{help}</small>
          </span>
        </label>
      ))}
    </fieldset>
  );
}
