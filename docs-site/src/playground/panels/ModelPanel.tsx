import type { Dispatch, ReactNode } from "react";
import { ALGORITHMS, FAMILIES, NAMES } from "../../algorithms.ts";
import { MOST_UNKNOWNS, SHAPES } from "../choices.ts";
import type { Change, Inputs } from "../inputs.ts";
import styles from "../playground.module.css";
import type { ColumnChoice, Model, Roles } from "../protocol.ts";
import { Labelled, Menu, optionsFrom, verbatim } from "./fields.tsx";

interface Props {
  inputs: Inputs;
  dispatch: Dispatch<Change>;
  choice?: ColumnChoice;
}

const algorithmGroups = FAMILIES.map((family) => (
  <optgroup key={family} label={family}>
    {optionsFrom(
      NAMES.filter((name) => ALGORITHMS[name].family === family).map(
        (name) => [name, ALGORITHMS[name].label] as const,
      ),
    )}
  </optgroup>
));

export function ModelPanel({ inputs: { roles, model }, dispatch, choice }: Props): ReactNode {
  const columns = (choice?.columns ?? []).map(
    ({ name, kind }) => [name, kind === "number" ? name : `${name} (${kind})`] as const,
  );
  const isOffered = (name: string | undefined): boolean =>
    name === "" || columns.some(([own]) => own === name);
  const setModel = (field: keyof Model) => (value: string) =>
    dispatch({ type: "model", model: { [field]: value } });
  const columnMenu = (role: keyof Roles, label: string, none?: string): ReactNode => (
    <Menu
      label={label}
      disabled={!choice}
      value={[roles[role], choice?.roles[role]].find(isOffered) ?? ""}
      onChange={(name) => dispatch({ type: "roles", roles: { [role]: name } })}
    >
      {optionsFrom(none ? [...columns, ["", none]] : columns)}
    </Menu>
  );

  return (
    <fieldset>
      <legend>Fit</legend>
      {columnMenu("x", "Column for x", "None: count 1, 2, 3, …")}
      {columnMenu("y", "Column for y")}
      {columnMenu("weights", "Weights", "All equal")}
      <Menu label="Shape" value={model.shape} onChange={setModel("shape")}>
        {optionsFrom(Object.entries(SHAPES))}
      </Menu>
      <Menu label="Algorithm" value={model.algorithm} onChange={setModel("algorithm")}>
        <option value="auto">Automatic: exact and fastest</option>
        {algorithmGroups}
      </Menu>
      <Labelled label="Constraints of your own" id="playground-constraints">
        <textarea
          id="playground-constraints"
          aria-describedby="playground-constraints-help"
          rows={3}
          placeholder={"x1 <= 2 x2\nx3 = x4"}
          value={model.constraints}
          onChange={({ target }) => setModel("constraints")(target.value)}
          {...verbatim}
        />
      </Labelled>
      <p id="playground-constraints-help" className={styles.note}>
        One to a line, added to the shape. Here x1, x2, … are the <em>fitted values</em> from left to right.
        For data with up to {MOST_UNKNOWNS} distinct x.
      </p>
    </fieldset>
  );
}
