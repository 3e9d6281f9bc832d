// Refuses text for people that is written in the web app's code, where no translator would find it.

/** Props, properties and variables whose value is shown or read out, also as the end of a longer name. */
const TEXT_NAME =
  /^(advice|alt|aria-(\w*description|label|placeholder|valuetext)|children|description|detail|dismiss|done|error|hint|label|message|none|note|placeholder|submit|subtitle|text|title|whenEmpty)$|[a-z](Description|Hint|Label|Message|Text|Title)$/;
const SHOWS_ITS_ARGUMENT = /^(alert|confirm|Error|toast|useDocumentTitle)$/;

/** What these hold is for the browser, however much it looks like words. */
const CODE_NAME =
  /^(autoComplete|className|classNames|group|headers|id|key|rel|style|styles)$|[a-z]Class(Name)?$/;
const TAKES_CODE = /^(closest|get|getPropertyValue|has|matches|querySelector(All)?)$/;
const KEY_CODE = /^(Alt|Backspace|Control|Enter|Escape|Meta|Shift|Space|Tab)$/;
const CSS = /\d(px|r?em|fr|d?v[hw]|m?s)\b|var\(--|^[\d. ]+auto$/;
const URL_ALONE = /^\w+:\/\/\S*$/;

/** Stands for each `${…}` of a template. */
const VALUE = '0';
const WORD = /^[(“"]?\p{L}[\p{L}'’-]*[.,:;!?…)”"]*0?$/u;
const CAPITALIZED_WORD = /^\p{Lu}\p{Ll}+([-'’]\p{Ll}+)*[.:!?…]*$/u;

const hasLetters = (text) => /\p{L}/u.test(text);

function readsAsProse(text) {
  if (CSS.test(text) || KEY_CODE.test(text)) return false;
  if (!/\s/.test(text)) return CAPITALIZED_WORD.test(text);
  return text.split(/\s+/).some((part) => WORD.test(part));
}

function nameOf(node) {
  if (node.type === 'MemberExpression') return nameOf(node.property);
  return String(node.name ?? node.value ?? '');
}

/** Whether the value of `node` can become the value of its parent, or a part of it. */
function flowsIntoParent(node) {
  const { type, operator, test, callee } = node.parent;
  if (type === 'ConditionalExpression') return test !== node;
  if (type === 'BinaryExpression') return operator === '+';
  if (type === 'MemberExpression') return /^(filter|join)$/.test(nameOf(node.parent));
  if (type === 'ArrowFunctionExpression') return true;
  if (type === 'CallExpression') return callee === node;
  return /^(ArrayExpression|JSXExpressionContainer|LogicalExpression|TemplateLiteral|TS(As|Satisfies)Expression)$/.test(
    type,
  );
}

function placeNamed(name) {
  if (TEXT_NAME.test(name)) return 'text';
  return CODE_NAME.test(name) ? 'code' : 'unknown';
}

/** Where a literal ends up: as `text` for people, as `code`, or somewhere `unknown`. */
function placeOf(node) {
  if (flowsIntoParent(node)) return placeOf(node.parent);
  const { parent } = node;
  switch (parent.type) {
    case 'JSXElement':
    case 'JSXFragment':
      return 'text';
    case 'JSXAttribute':
      return placeNamed(nameOf(parent.name));
    case 'VariableDeclarator':
      return placeNamed(nameOf(parent.id));
    case 'AssignmentExpression':
    case 'AssignmentPattern':
      return placeNamed(nameOf(parent.left));
    case 'Property':
      return parent.key === node || placeOf(parent.parent) === 'code'
        ? 'code'
        : placeNamed(nameOf(parent.key));
    case 'CallExpression':
    case 'NewExpression':
      if (SHOWS_ITS_ARGUMENT.test(nameOf(parent.callee))) return 'text';
      return TAKES_CODE.test(nameOf(parent.callee)) || parent.callee.object?.name === 'console'
        ? 'code'
        : 'unknown';
    case 'MemberExpression':
      return parent.property === node ? 'code' : 'unknown';
    case 'BinaryExpression':
    case 'ImportDeclaration':
    case 'SwitchCase':
    case 'TSLiteralType':
    case 'TSPropertySignature':
      return 'code';
    default:
      return 'unknown';
  }
}

export const noLiteralText = {
  meta: {
    type: 'problem',
    schema: [],
    messages: {
      literal: 'Put this text in locales/en.json as a whole sentence, and show it with t() or rich().',
    },
  },
  create(context) {
    const refuse = (node) => context.report({ node, messageId: 'literal' });
    const check = (node, text) => {
      if (!hasLetters(text) || URL_ALONE.test(text)) return;
      const place = placeOf(node);
      if (place === 'text' || (place === 'unknown' && readsAsProse(text))) refuse(node);
    };
    return {
      JSXText: (node) => hasLetters(node.value) && refuse(node),
      Literal: (node) => typeof node.value === 'string' && check(node, node.value),
      TemplateLiteral: (node) => check(node, node.quasis.map(({ value }) => value.cooked).join(VALUE)),
    };
  },
};
