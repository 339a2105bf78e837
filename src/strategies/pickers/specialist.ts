import { InputType } from "type-graphql";
import { type Candidate, type Picker, pickers } from "../../routing/plugin-api";

@InputType("SpecialistPicker", { description: "The `specialist` picker has no parameters." })
class Params {}

// It counts departments and does not weigh them: in replays, weights by past demand gave longer waits.
const NARROWEST: Picker = {
  description: "the most specialized",
  pick: (candidates) => candidates.reduce((best, next) => (compare(next, best) < 0 ? next : best)),
};

@pickers.strategy({
  name: "specialist",
  description:
    "The one whom other work needs least, so that all-rounders stay free: the fewest departments, then the fewest skills, languages and countries. Ties go to the least loaded.",
  params: Params,
})
export class SpecialistPicker {
  run(): Picker {
    return NARROWEST;
  }
}

function compare(a: Candidate, b: Candidate): number {
  return (
    a.clerk.departments.length - b.clerk.departments.length ||
    abilitiesOf(a) - abilitiesOf(b) ||
    a.load - b.load ||
    a.lastResolution - b.lastResolution
  );
}

function abilitiesOf({ clerk: { skills, languages, countries } }: Candidate): number {
  return skills.length + languages.length + countries.length;
}
