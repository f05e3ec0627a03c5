import { convert, finite, type Kind, nullOf } from '../../storage/kinds.js';
import { bound, numeral } from '../../storage/sql.js';
import { CLOCK, findFunction } from './functions.js';
import { choose, coerce, combine, condition, firstOf, NOTHING, type Value } from './operators.js';
import { refuseAt, type Token, Tokens } from './tokens.js';

export type Language = 'painless' | 'expression';
export type FindField = (name: string) => Value | undefined;

/** From the loosest to the tightest. */
const LEVELS = [
  ['||', 'or'],
  ['&&', 'and'],
  ['==', '=', '!=', '<>'],
  ['<', '<=', '>', '>='],
  ['+', '-'],
  ['*', '/', '%'],
];
const EQUALITY = 2;
const TYPES: Record<string, Kind | undefined> = {
  int: 'integer',
  long: 'integer',
  float: 'double',
  double: 'double',
};
const DECLARATIONS = ['def', 'string', 'boolean', ...Object.keys(TYPES)];
const MAX_DEPTH = 40;
const MAX_SQL_LENGTH = 100_000;

/** SQL for a calculated field or a flow's expression. A row for which it cannot be worked out gets no value. */
export function compileExpression(source: string, language: Language, findField: FindField): Value {
  const { sql, kind } = new Compiler(new Tokens(source), language, findField).script();
  if (kind === 'empty') return { kind, sql: nullOf(kind) };
  return { kind, sql: kind === 'double' ? finite(`TRY(${sql})`) : `TRY(${sql})` };
}

export const readsClock = (sql: string): boolean => sql.includes(CLOCK);

/** What statements come to, given what the ones after them come to. */
type Statement = (rest: Value) => Value;

class Compiler {
  private variables = new Map<string, Value>();
  private depth = 0;

  constructor(
    private readonly tokens: Tokens,
    private readonly language: Language,
    private readonly findField: FindField,
  ) {}

  script(): Value {
    const value = this.statements()(NOTHING);
    if (this.tokens.peek().type !== 'end') this.tokens.refuse('the end');
    return value;
  }

  private atBlockEnd(): boolean {
    return this.tokens.peek().type === 'end' || this.tokens.sees('}');
  }

  private statements(): Statement {
    const outer = this.variables;
    this.variables = new Map(outer);
    const list: Statement[] = [];
    while (!this.atBlockEnd()) list.push(this.nested(() => this.statement()));
    this.variables = outer;
    return (rest) => list.reduceRight((after, statement) => this.limited(statement(after)), rest);
  }

  private statement(): Statement {
    const { tokens } = this;
    if (tokens.take('{')) {
      const block = this.statements();
      tokens.expect('}');
      return block;
    }
    const at = this.language === 'painless' ? tokens.take('if') : undefined;
    if (at) {
      const test = condition(this.parenthesised(), at);
      const then = this.nested(() => this.statement());
      const otherwise: Statement = tokens.take('else') ? this.nested(() => this.statement()) : (rest) => rest;
      return (rest) => choose(test, then(rest), otherwise(rest));
    }
    const type =
      tokens.sees('=', 2) && tokens.peek(1).type === 'name' ? tokens.take(...DECLARATIONS) : undefined;
    const variable = type && tokens.next().text;
    if (type) tokens.expect('=');
    const returns = !type && tokens.take('return');
    const value = this.expression();
    if (!tokens.take(';') && !this.atBlockEnd()) tokens.refuse('an operator or ";"');
    if (variable) {
      this.variables.set(variable, this.cast(type, value));
      return (rest) => rest;
    }
    if (!returns && !this.atBlockEnd() && !tokens.sees('else')) tokens.refuse('the end');
    return () => value;
  }

  private expression(): Value {
    return this.nested(() => {
      const value = this.binary(0);
      if (this.tokens.take('?:')) return firstOf([value, this.expression()]);
      const at = this.tokens.take('?');
      if (!at) return value;
      const then = this.expression();
      this.tokens.expect(':');
      return choose(condition(value, at), then, this.expression());
    });
  }

  private binary(level: number): Value {
    const { tokens } = this;
    const operators = LEVELS[level];
    if (!operators) return this.unary();
    const not = level === EQUALITY ? tokens.take('not') : undefined;
    if (not)
      return {
        kind: 'boolean',
        sql: `(NOT ${condition(
          this.nested(() => this.binary(level)),
          not,
        )})`,
      };

    let left = this.binary(level + 1);
    if (level === EQUALITY && tokens.take('is')) {
      left = { kind: 'boolean', sql: `(${left.sql} IS ${tokens.take('not') ? 'NOT ' : ''}NULL)` };
      tokens.expect('null');
    }
    for (let at = tokens.take(...operators); at; at = tokens.take(...operators)) {
      if (at.text === '=' && this.language === 'painless') refuseAt(at, 'assignment is not supported');
      left = this.limited(combine(at, left, this.binary(level + 1)));
    }
    return left;
  }

  private unary(): Value {
    const { tokens } = this;
    const operand = (): Value => this.nested(() => this.unary());
    const sign = tokens.take('-', '!');
    if (sign?.text === '!') return { kind: 'boolean', sql: `(NOT ${condition(operand(), sign)})` };
    if (sign) return combine(sign, { kind: 'integer', sql: '0', isLong: true }, operand());
    if (tokens.sees('(') && tokens.sees(')', 2) && Object.keys(TYPES).some((type) => tokens.sees(type, 1))) {
      const [, type] = [tokens.next(), tokens.next(), tokens.next()];
      return this.cast(type, operand());
    }

    let value = this.primary();
    while (tokens.take('.')) {
      const at = tokens.next();
      // Painless reads `.year` as `.getYear()`.
      const isCall = tokens.sees('(');
      const method = findFunction(`.${isCall ? '' : 'get'}${at.text}`, at);
      value = this.limited(method([value, ...(isCall ? this.arguments() : [])]));
    }
    return value;
  }

  private primary(): Value {
    const { tokens } = this;
    if (tokens.sees('(')) return this.parenthesised();
    if (tokens.peek().type === 'symbol' || tokens.peek().type === 'end') tokens.refuse('a value');
    const at = tokens.next();
    const word = at.type === 'name' ? at.text.toLowerCase() : '';
    if (at.type === 'number') return this.number(at);
    if (at.type === 'text') return { kind: 'string', sql: bound(at.text) };
    if (word === 'null') return NOTHING;
    if (word === 'true' || word === 'false') return { kind: 'boolean', sql: word };
    if (word === 'doc' && tokens.take('[')) return this.docValue();
    if (word === 'case' && tokens.sees('when')) return this.cases();
    if ((word === 'math' || word === 'system') && tokens.take('.'))
      return findFunction(`${at.text}.${tokens.next().text}`, at)(this.arguments());
    if (tokens.sees('(')) return findFunction(at.text, at)(this.arguments());
    return this.variables.get(at.text) ?? this.field(at);
  }

  private number({ text }: Token): Value {
    const value = Number.parseFloat(text);
    return /^\d+l?$/i.test(text) && Number.isSafeInteger(value)
      ? { kind: 'integer', sql: `${value}::BIGINT`, isLong: this.language === 'painless' }
      : { kind: 'double', sql: `${numeral(value)}::DOUBLE` };
  }

  private field(at: Token): Value {
    const found = this.findField(at.text) ?? this.findField(at.text.replace(/\.keyword$/, ''));
    return found
      ? { sql: found.sql, kind: found.kind }
      : refuseAt(at, `"${at.text}" is no field, and nothing that is supported`);
  }

  private docValue(): Value {
    const { tokens } = this;
    if (tokens.peek().type !== 'text') tokens.refuse("a field's name in quotes");
    const value = this.field(tokens.next());
    tokens.expect(']');
    tokens.expect('.');
    const member =
      tokens.take('value', 'getvalue', 'empty', 'isempty', 'size') ?? tokens.refuse('value, empty or size()');
    if (tokens.take('(')) tokens.expect(')');
    if (/value/i.test(member.text)) return value;
    return member.text === 'size'
      ? { kind: 'integer', sql: `(${value.sql} IS NOT NULL)::BIGINT` }
      : { kind: 'boolean', sql: `(${value.sql} IS NULL)` };
  }

  private cases(): Value {
    const at = this.tokens.take('when');
    if (at) {
      const test = condition(this.expression(), at);
      this.tokens.expect('then');
      return choose(
        test,
        this.expression(),
        this.nested(() => this.cases()),
      );
    }
    const otherwise = this.tokens.take('else') ? this.expression() : NOTHING;
    this.tokens.expect('end');
    return otherwise;
  }

  private cast(type: Token, value: Value): Value {
    const kind = TYPES[type.text];
    if (!kind) return value;
    const number = coerce(value, 'double', type);
    return kind === 'double'
      ? { kind, sql: number }
      : { kind, isLong: true, sql: convert(`trunc(${number})`, 'double', kind) };
  }

  private parenthesised(): Value {
    this.tokens.expect('(');
    const value = this.expression();
    this.tokens.expect(')');
    return value;
  }

  private arguments(): Value[] {
    const given: Value[] = [];
    this.tokens.expect('(');
    while (!this.tokens.take(')')) {
      if (given.length > 0) this.tokens.expect(',');
      given.push(this.expression());
    }
    return given;
  }

  private nested<Result>(parse: () => Result): Result {
    if (++this.depth > MAX_DEPTH) refuseAt(this.tokens.peek(), `it nests more than ${MAX_DEPTH} deep`);
    const result = parse();
    this.depth--;
    return result;
  }

  /** Variables and other calculated fields are written out at each use, which can double the length each time. */
  private limited(value: Value): Value {
    return value.sql.length > MAX_SQL_LENGTH ? refuseAt(this.tokens.peek(), 'it is too large') : value;
  }
}
