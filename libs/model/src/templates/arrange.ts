import { Refusal, type Place } from '../resolve/resolution.js';
import { areaName, enclose, overlaps, type Area } from './area.js';
import { showsRecords, type Band, type Design, type Unit } from './template.js';

/** Sorts a sheet's blocks into bands, and refuses a layout in which one thing would cover another. */
export function arrange(place: Place, designs: readonly Design[], fixed: readonly Area[]): Band[] {
  const alone = (design: Design): Unit => ({ design, area: design.area });
  const units = designs
    .filter(({ parent, linked }) => !parent || linked)
    .map((design): Unit => {
      const nested = designs.filter(({ parent, linked }) => parent === design && !linked);
      if (nested.length === 0) return alone(design);
      const members = [design, ...nested].map(alone);
      const area = enclose(members.map((member) => member.area));
      return { design, area, bands: bandsOf(place, members) };
    });
  const bands = bandsOf(place, units);

  for (const [{ design }, reach] of reaches(bands)) {
    const covered = fixed.find((area) => overlaps(area, reach));
    if (covered) {
      const message = `${areaName(covered)} never moves, and the block ${design.name} can cover it. Put it in a form, which moves`;
      throw new Refusal(place, message);
    }
  }
  return bands;
}

function bandsOf(place: Place, units: readonly Unit[]): Band[] {
  const bands: { area: Area; units: Unit[] }[] = [];
  for (const unit of units.toSorted((one, other) => one.area.top - other.area.top)) {
    const band = bands.at(-1);
    if (!band || unit.area.top > band.area.bottom) {
      bands.push({ area: unit.area, units: [unit] });
      continue;
    }
    const column = { ...unit.area, top: 0, bottom: Infinity };
    const other = band.units.find(({ area }) => overlaps(area, column));
    if (other) {
      const [one, two] = [other, unit].map(
        (each) => `${each.design.name} (${areaName(each.area)})`,
      );
      const message = `The blocks ${one ?? ''} and ${two ?? ''} are in each other's way. Put one wholly under or beside the other`;
      throw new Refusal(place, message);
    }
    band.area = enclose([band.area, unit.area]);
    band.units = [...band.units, unit].sort((left, right) => left.area.left - right.area.left);
  }
  return bands;
}

/** All that each unit can come to cover, by growing or by being pushed. */
function* reaches(bands: readonly Band[]): Generator<[Unit, Area]> {
  let pushedDown = false;
  for (const { units } of bands) {
    let pushedRight = false;
    let grows = false;
    for (const unit of units) {
      const repeats = unit.bands !== undefined || showsRecords(unit.design);
      const growsDown = repeats && !unit.design.vertical;
      const inner = unit.bands?.flatMap((band) => band.units) ?? [unit];
      pushedRight ||= repeats && inner.some(({ design }) => design.vertical);
      grows ||= growsDown;
      const bottom = pushedDown || growsDown ? Infinity : unit.area.bottom;
      yield [unit, { ...unit.area, bottom, right: pushedRight ? Infinity : unit.area.right }];
    }
    pushedDown ||= grows;
  }
}
