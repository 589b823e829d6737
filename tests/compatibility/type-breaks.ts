import { dirname } from 'node:path';
import ts from 'typescript';

const { TypeFlags, SymbolFlags, ObjectFlags, SignatureKind, ModifierFlags } = ts;
const OPTIONS = {
  strict: true,
  module: ts.ModuleKind.Preserve,
  types: [],
  target: ts.ScriptTarget.ES2023,
};
const NULLISH = TypeFlags.Null | TypeFlags.Undefined;
/** Users write these, and no exported function takes them, so nothing else tells who makes them. */
const WRITTEN_BY_USERS = ['ModuleCode'];
const OPPOSITE = { in: 'out', out: 'in', either: 'either' };

/**
 * What would break a program that was compiled against the first of each pair of declaration files.
 * Assignability cannot tell: two copies of a class with a private member never match, and a new method is no
 * break. So this walks both types. `way` says who makes a value: `in` for the user, `out` for us.
 */
export function typeBreaks(pairs) {
  const files = pairs.flatMap(({ before, after }) => [before, after]);
  const program = ts.createProgram(files, OPTIONS);
  const checker = program.getTypeChecker();
  const folders = files.map((file) => dirname(file));
  const known = new Map();
  const handedOut = new Set();

  const isOurs = (symbol) =>
    symbol?.declarations?.some((it) => folders.includes(dirname(it.getSourceFile().fileName)));
  // The bundler numbers names that clash.
  const plain = (text) => text.replace(/_\d+\b/g, '').replace(/\s+/g, ' ');
  const textOf = (type) =>
    plain(
      checker.typeToString(
        type,
        undefined,
        ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.InTypeAlias,
      ),
    );
  // The order in which a union is printed is an accident.
  const wordsOf = (type) =>
    textOf(type)
      .match(/\w+|\S/g)
      .sort()
      .join();
  const membersOf = (type) => (type.isUnion() ? type.types : [type]);
  const isOptional = (symbol) => Boolean(symbol.flags & SymbolFlags.Optional);
  const isPrivate = ({ valueDeclaration: it }) =>
    it && ts.getCombinedModifierFlags(it) & ModifierFlags.Private;
  const propertiesOf = (type) =>
    new Map(
      checker
        .getPropertiesOfType(type)
        .filter((it) => !isPrivate(it) && !/^(#|__[@#]|prototype$)/.test(it.name))
        .map((it) => [it.name, it]),
    );
  const closest = (tries) => tries.sort((left, right) => left.length - right.length)[0];
  const under = (name, breaks) => breaks.map((text) => name + text);

  /** Gives each break as the path below this type and what happened there. */
  function compare(old, now, way) {
    if (old === now) return [];
    const key = `${old.id} ${now.id} ${way}`;
    if (!known.has(key)) known.set(key, []).set(key, compareAnew(old, now, way).slice(0, 20));
    return known.get(key);
  }

  function compareAnew(old, now, way) {
    const changed = () => [` was ${textOf(old).slice(0, 80)}, and is ${textOf(now).slice(0, 80)}`];
    const isWider = (wide, narrow) => checker.isTypeAssignableTo(narrow, wide);
    if (old.isUnion() || now.isUnion()) return compareUnions(old, now, way);
    if (old.isTypeParameter() && now.isTypeParameter())
      return compare(
        ...[old, now].map((it) => it.getConstraint() ?? checker.getUnknownType()),
        'in',
      );
    if ([old, now].every((it) => it.flags & (TypeFlags.Object | TypeFlags.Intersection)))
      return compareObjects(old, now, way);
    const both = (flag) => old.flags & now.flags & flag;
    const parts = (...names) => names.flatMap((name) => compare(old[name], now[name], 'either'));
    if (both(TypeFlags.IndexedAccess)) return parts('objectType', 'indexType');
    if (both(TypeFlags.Conditional)) {
      const [was, is] = [old, now].map(({ root }) => plain(root.node.getText()));
      return was === is ? parts('checkType', 'extendsType') : changed();
    }
    const isFine = way === 'in' ? isWider(now, old) : way === 'out' && isWider(old, now);
    return isFine || wordsOf(old) === wordsOf(now) ? [] : changed();
  }

  /** The kind of a value, as `typeof` would tell it. */
  const kindOf = (type) =>
    type.flags & (TypeFlags.Object | TypeFlags.Intersection)
      ? 'object'
      : textOf(checker.getBaseTypeOfLiteralType(type));

  /** A union may gain members, like an enum. One of a new kind, such as null, breaks whoever receives it. */
  function compareUnions(old, now, way) {
    const [olds, nows] = [membersOf(old), membersOf(now)];
    const match = (from, to) => closest(to.map((other) => compare(from, other, way)));
    const lost = olds
      .filter((it) => !nows.includes(it) && !(way === 'out' && it.flags & NULLISH))
      .flatMap((it) => {
        const alike = nows.filter((other) => other.flags === it.flags && !other.isLiteral());
        if (match(it, nows).length === 0) return [];
        return alike.length > 0 ? match(it, alike) : [` has lost ${textOf(it).slice(0, 80)}`];
      });
    const isOpen = old.flags & (TypeFlags.Unknown | TypeFlags.Any);
    if (way === 'out' && isOpen) return [];
    const strange = nows.filter((it) => way === 'out' && !olds.map(kindOf).includes(kindOf(it)));
    return [...lost, ...strange.map((it) => ` may now be ${textOf(it)}`)];
  }

  function compareObjects(old, now, way) {
    const argumentsOf = (type) =>
      type.objectFlags & ObjectFlags.Reference ? checker.getTypeArguments(type) : [];
    const pairwise = (olds, nows, inner) =>
      olds.flatMap((it, index) => compare(it, nows[index] ?? it, inner));
    // A Vue component: its props, events and so on. Walking Vue's own types would take minutes.
    if (old.aliasSymbol?.name === 'DefineComponent' && old.aliasSymbol === now.aliasSymbol)
      return pairwise(old.aliasTypeArguments.slice(0, 1), now.aliasTypeArguments, 'in').concat(
        pairwise(old.aliasTypeArguments.slice(7, 8), now.aliasTypeArguments.slice(7, 8), 'out'),
      );
    if (old.symbol === now.symbol && !isOurs(old.symbol) && argumentsOf(old).length > 0)
      return pairwise(argumentsOf(old), argumentsOf(now), way);
    if (old.isIntersection() && now.isIntersection() && old.types.length === now.types.length)
      return pairwise(old.types, now.types, way);
    if ([old, now].every((it) => checker.isArrayType(it)))
      return pairwise(argumentsOf(old), argumentsOf(now), way).concat(
        (way === 'in' ? now : old).symbol.name === 'Array' ? [' has changed its readonly'] : [],
      );
    return [...compareMembers(old, now, way), ...compareSignatures(old, now, way)];
  }

  function compareMembers(old, now, way) {
    const [olds, nows] = [propertiesOf(old), propertiesOf(now)];
    const kept = [...olds].flatMap(([name, was]) => {
      const is = nows.get(name);
      if (!is) return [`.${name} is gone`];
      if (isOptional(was) && !isOptional(is) && way !== 'out') return [`.${name} is now required`];
      if (!isOptional(was) && isOptional(is) && way !== 'in') return [`.${name} is now optional`];
      const [from, to] = [was, is].map((it) => checker.getTypeOfSymbol(it));
      return under(`.${name}`, compare(from, to, way));
    });
    // What users get from us and hand back, such as a message, has its new members too.
    if (way === 'out' && isOurs(now.symbol)) handedOut.add(now.symbol);
    const isMadeByUser = way === 'in' && !handedOut.has(now.symbol);
    const added = [...nows].filter(
      ([name, is]) => isMadeByUser && !olds.has(name) && !isOptional(is),
    );
    const indexed = checker.getIndexInfosOfType(old).flatMap(({ keyType, type }) => {
      const other = checker.getIndexInfosOfType(now).find((it) => it.keyType === keyType);
      return other ? under('[]', compare(type, other.type, way)) : ['[] is gone'];
    });
    return [...kept, ...added.map(([name]) => `.${name} is new, and required`), ...indexed];
  }

  const compareSignatures = (old, now, way) =>
    [SignatureKind.Call, SignatureKind.Construct].flatMap((kind) =>
      checker.getSignaturesOfType(old, kind).flatMap((was) => {
        const tries = checker
          .getSignaturesOfType(now, kind)
          .map((is) => compareCalls(was, is, way));
        return closest(tries) ?? [' can no longer be called'];
      }),
    );

  function compareCalls(was, is, way) {
    const parameters = was.parameters.flatMap((parameter, index) => {
      const other = is.parameters[index];
      if (!other) return [`(${parameter.name}) is gone`];
      const [from, to] = [parameter, other].map((it) => checker.getTypeOfSymbol(it));
      return under(`(${parameter.name})`, compare(from, to, OPPOSITE[way]));
    });
    const needsMore = way !== 'in' && is.minArgumentCount > was.minArgumentCount;
    return [
      ...parameters,
      ...(needsMore ? [' needs more arguments'] : []),
      ...under('()', compare(was.getReturnType(), is.getReturnType(), way)),
    ];
  }

  function exportsOf(file) {
    const module = checker.getSymbolAtLocation(program.getSourceFile(file));
    const target = (it) => (it.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(it) : it);
    return new Map(checker.getExportsOfModule(module).map((it) => [it.name, target(it)]));
  }

  const neededArguments = ({ declarations }) =>
    declarations[0].typeParameters?.filter((it) => !it.default).length ?? 0;

  function compareExports(was, is) {
    const meanings = [
      [SymbolFlags.Value, (it) => checker.getTypeOfSymbol(it), 'out'],
      [SymbolFlags.Type, (it) => checker.getDeclaredTypeOfSymbol(it), 'either'],
    ];
    return meanings
      .filter(([flags]) => was.flags & flags)
      .flatMap(([flags, typeOf, way]) => {
        if (!(is?.flags & flags)) return [' is gone'];
        if (way === 'either' && neededArguments(is) > neededArguments(was))
          return [' needs more type arguments'];
        const usual = was.flags & SymbolFlags.Class ? 'out' : way;
        const ways = WRITTEN_BY_USERS.includes(was.name) ? [usual, 'in'] : [usual];
        return ways.flatMap((each) => compare(typeOf(was), typeOf(is), each));
      });
  }

  function compareFiles({ name, before, after }) {
    const current = exportsOf(after);
    const breaks = [...exportsOf(before)].flatMap(([key, was]) =>
      under(`${name}: ${key}`, compareExports(was, current.get(key))),
    );
    return [...new Set(breaks)];
  }

  // The first round only learns what is handed out.
  pairs.forEach(compareFiles);
  known.clear();
  return pairs.flatMap(compareFiles);
}
