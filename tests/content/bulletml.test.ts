import { describe, expect, it } from 'vitest';
import { parseBulletMl, stageOfBulletMl } from '../../src/content/bulletml/bulletml-file.js';
import { parseStage } from '../../src/content/stage-file.js';
import { isXml, needsXmlReader } from '../../src/game/sniff.js';
import { shotsOf } from '../support/scripts.js';
import { faultOf, stageFault, stageWith, utf8 } from './stages.js';

/** The angle from the gun to the target. */
const AIM = 99.462;
const typed = (name) => (value, type) => `<${name}${type ? ` type="${type}"` : ''}>${value}</${name}>`;
const [direction, speed, wait, term, param] = ['direction', 'speed', 'wait', 'term', 'param'].map(typed);
const tag =
  (name) =>
  (...inside) =>
    `<${name}>${inside.join('')}</${name}>`;
const [fire, bullet, action, accel] = ['fire', 'bullet', 'action', 'accel'].map(tag);
const labelled = (name, label, ...inside) => `<${name} label="${label}">${inside.join('')}</${name}>`;
const top = (...inside) => labelled('action', 'top', ...inside);
const repeat = (times, ...inside) => `<repeat><times>${times}</times>${inside.join('')}</repeat>`;
const DOWN = direction(180, 'absolute');
const shot = (...inside) => fire(...inside, '<bullet/>');
/** Shows the firer's own direction and speed. */
const PROBE = shot(direction(0, 'relative'), speed(0, 'relative'));
const flying = (...commands) => top(fire(DOWN, speed(2), bullet(action(...commands))));
const turn = (...inside) => `<changeDirection>${inside.join('')}</changeDirection>`;
const hasten = (...inside) => `<changeSpeed>${inside.join('')}</changeSpeed>`;
const document = (body, attributes = '') => `<bulletml ${attributes}>${body}</bulletml>`;

describe('as in libBulletML,', () => {
  it.each([
    ['a shot is aimed, at a speed of 1', top(shot()), [[0, AIM, 1]]],
    ['absolute directions are clockwise from up', top(shot(direction('45 * 2', 'absolute'))), [[0, 0, 1]]],
    ['a first sequence drops its value', top(shot(direction(9, 'sequence'), speed(9, 'sequence'))), [[0, AIM, 1]]],
    [
      "a bullet's figures win over its fire's, and two sequences add up",
      top(shot(DOWN), fire(direction(10, 'sequence'), speed(5), bullet(direction(5, 'sequence'), speed(2)))),
      [
        [0, 90, 1],
        [0, 105, 2],
      ],
    ],
    [
      "a fire uses its own parameters, and the bullet that it names uses the reference's",
      top(labelled('fireRef', 'x', param(3))) +
        labelled('fire', 'x', speed('$1'), labelled('bulletRef', 'x', param('$1 * 10'))) +
        labelled('bullet', 'x', direction('$1 + $2', 'absolute')),
      [[0, 301, 3]],
    ],
    [
      'the last of two labels wins',
      top(labelled('actionRef', 'x')) + labelled('action', 'x') + labelled('action', 'x', shot(DOWN)),
      [[0, 90, 1]],
    ],
    [
      'tops share the gun, but not their sequences',
      top(hasten(speed(1), term(1)), shot(DOWN, speed(4))) + labelled('action', 'top2', wait(2), PROBE),
      [
        [0, 90, 4],
        [2, 90, 1],
      ],
    ],
    ['a repeat runs at least once', top(repeat(0, action(shot(DOWN)))), [[0, 90, 1]]],
    [
      'what follows its action is repeated too',
      top(repeat(2.9, action(shot(DOWN)), wait(3.9))),
      [
        [0, 90, 1],
        [3, 90, 1],
      ],
    ],
    [
      'a half turn passes through the right',
      flying(turn(direction(0, 'absolute'), term(10)), wait(5), PROBE),
      [
        [0, 90, 2],
        [6, 0, 2],
      ],
    ],
    [
      'a term of 0 lands on the next tick',
      flying(hasten(speed(5), term(0)), PROBE, wait(1), PROBE),
      [
        [0, 90, 2],
        [1, 90, 2],
        [2, 90, 5],
      ],
    ],
    [
      'a sequence changes each tick',
      flying(turn(direction(2, 'sequence'), term(5)), hasten(speed(0.5, 'sequence'), term(4)), wait(9), PROBE),
      [
        [0, 90, 2],
        [10, 100, 4],
      ],
    ],
    [
      'a change of speed is remembered as a shot',
      flying(hasten(speed(5), term(99)), shot(DOWN, speed(1, 'sequence'))),
      [
        [0, 90, 2],
        [1, 90, 6],
      ],
    ],
    [
      'the rest of the tick runs after a vanish',
      flying('<vanish/>', PROBE, wait(1), PROBE),
      [
        [0, 90, 2],
        [1, 90, 2],
      ],
    ],
    [
      "a bullet's second action starts a tick late, on the first one's clock",
      top(fire(DOWN, bullet(action(PROBE), action(PROBE, wait(5)), action(PROBE)))),
      [0, 1, 2, 6].map((tick) => [tick, 90, 1]),
    ],
  ])('%s', (_, body, shots) => expect(shotsOf({ bulletml: document(body) })).toEqual(shots));

  it.each([
    ['vertical', 180, typed('horizontal')(-10) + typed('vertical')(40)],
    ['horizontal', 270, typed('vertical')(-10) + typed('horizontal')(-40)],
  ])('a %s pattern is turned to come from ahead', (type, ahead, axes) => {
    // Seven ticks of this drift bring it straight above the target.
    const body = top(
      fire(direction(ahead, 'absolute'), speed(0), bullet(action(accel(axes, term(0)), wait(8), shot()))),
    );
    expect(shotsOf({ bulletml: document(body, `type="${type}"`) })).toEqual([
      [0, 90, 0],
      [9, 90, 1],
    ]);
  });
});

const CLEAN = `<?xml version="1.0"?>\n<bulletml>\n${top(shot(speed('1 +\n$rank')))}\n</bulletml>\n`;
const parse = (content) => parseBulletMl(typeof content === 'string' ? utf8(content) : content, 'a.xml');
const declaring = (encoding) => CLEAN.replace('?>', ` encoding="${encoding}"?>`);

it.each([
  ['a byte-order mark and CRLF', utf8(`\ufeff${CLEAN.replaceAll('\n', '\r\n')}`)],
  ['UTF-16', Buffer.from(`\ufeff${declaring('UTF-16')}`, 'utf16le')],
  ['big-endian UTF-16', Buffer.from(`\ufeff${CLEAN}`, 'utf16le').swap16()],
  ['Shift JIS', Buffer.from(`${declaring('Shift_JIS')}<!-- \x92\x65 -->`, 'latin1')],
  ['UTF-8 under another name', utf8(`${declaring('EUC-JP')}<!-- 弾 -->`)],
  ['a blank first line', utf8(`\n ${CLEAN}`)],
  ['a DTD', utf8(CLEAN.replace('?>', '?><!DOCTYPE bulletml SYSTEM "missing.dtd" [<!ENTITY unused "1">]>'))],
  ['comments and CDATA', utf8(CLEAN.replace('$rank', '<!-- harder --><![CDATA[$rank]]>'))],
  ['a namespace prefix', utf8(CLEAN.replace(/<(\/?)(?=\w)/g, '<$1b:').replace('bulletml', 'bulletml xmlns:b="urn:b"'))],
])('reads a file with %s like a clean one', (_, bytes) => {
  expect(isXml(bytes)).toBe(true);
  expect(parse(bytes)).toEqual(parse(CLEAN));
});

it.each([
  ['<wait>1</wai>', /3:\d+: not valid XML: Missing end tag for element wait/],
  ['<wait>&big;</wait>', /3:\d+: not valid XML: .*&big;.*Entities are never expanded/],
  [wait('2 * * 3'), '3:1: <wait>, in "2 * * 3": expected a number, not "*"'],
  [wait('alert(1)'), '3:1: <wait>, in "alert(1)": unknown name "alert"'],
  [wait(''), '3:1: <wait> needs a number'],
  ['<changespeed/>', '3:1: in <action>: unknown element "changespeed". Did you mean "changeSpeed"?'],
  [fire(), '3:1: <fire> needs a <bullet> or <bulletRef>'],
  [shot(speed(1, 'aim')), '3:7: in <speed>: unknown type "aim"'],
  [fire('<bullet hew="red"/>'), 'unknown attribute "hew"'],
  [fire('<bullet kind="nedle"/>'), '3:7: in <bullet>: unknown kind "nedle". Did you mean "needle"?'],
  [fire('<bullet size="99"/>'), 'size must be a number from 0.5 to 6'],
  ['<actionRef label="tpo"/>', '3:1: unknown action "tpo". Did you mean "top"?'],
  [
    [...'abcdefghi'].reduce((inside, label) => `<actionRef label="${label}"/>${labelled('action', label, inside)}`, ''),
    'this is inside too many labelled elements',
  ],
  ['<action>'.repeat(50_000), 'nested deeper than the limit'],
])('names the line and the cause of a fault (%#)', (command, message) => {
  const doctype = '<!DOCTYPE bulletml [<!ENTITY big "1">]>';
  expect(() => parse(`${doctype}\n<bulletml><action label="top">\n${command}\n</action></bulletml>`)).toThrow(message);
});

it.each([
  ['<svg/>', 'a.xml:1:1: this is not BulletML'],
  ['<bulletml/>', 'no <action> has a label that starts with "top"'],
  [`<bulletml>${' '.repeat(1024 * 1024)}</bulletml>`, 'larger than the limit of 1 MB'],
])('refuses a file that is no pattern (%#)', (text, message) => expect(() => parse(text)).toThrow(message));

it("places a fault in a stage's XML on its line of the stage's file", () => {
  const bulletml = ['<bulletml><action label="top">', wait('1 +'), '</action></bulletml>'];
  const text = JSON.stringify(stageWith({ patterns: { p: { bulletml } } }), null, 1);
  const line = text.split('\n').findIndex((each) => each.includes('<wait>')) + 1;
  expect([needsXmlReader(utf8(text)), needsXmlReader(utf8(JSON.stringify(stageWith({}))))]).toEqual([true, false]);
  expect(() => parseStage(utf8(text), 's.json')).toThrow(new RegExp(`s.json:${line}:.*line 2 of the XML: <wait>`));
});

it("places an unknown kind in a stage's XML on its line, and knows the stage's own bullets", () => {
  const shots = ['moon', 'mooon'].map((kind) => fire(`<bullet kind="${kind}"/>`));
  const bulletml = ['<bulletml><action label="top">', ...shots, '</action></bulletml>'];
  const bullets = { moon: { sprite: 'bullet-heavy', radius: 9 } };
  const text = JSON.stringify(stageWith({ bullets, patterns: { p: { bulletml } } }), null, 1);
  const line = text.split('\n').findIndex((each) => each.includes('mooon')) + 1;
  expect(() => parseStage(utf8(text), 's.json')).toThrow(
    new RegExp(`^s.json:${line}:.*line 3 of the XML.*Did you mean "moon"[^\\n]*$`),
  );
});

it('lists the fault of every element, in a file and in a stage', () => {
  const faulty = [wait('1 +'), '<fier><wait/></fier>', '<actionRef label="x"/>', fire('<bullet hue="cyan"/>')];
  const lines = ['<bulletml><action label="top">', ...faulty, '</action></bulletml>'];
  const linesIn = (message, pattern) => [...message.matchAll(pattern)].map((match) => Number(match[1]));
  expect(
    linesIn(
      faultOf(() => parseBulletMl(utf8(lines.join('\n')), 'a.xml')),
      /^a.xml:(\d+)/gm,
    ),
  ).toEqual([2, 3, 4, 5]);
  for (const bulletml of [lines, lines.join('\n')])
    expect(linesIn(stageFault({ patterns: { p: { bulletml } } }), /line (\d+) of the XML/g)).toEqual([2, 3, 4, 5]);
});

it("says that a stage takes XML, and not a file's name", () => {
  expect(stageFault({ patterns: { p: { bulletml: 'whirl.xml' } } })).toMatch(/paste in its text/);
});

it('keeps two patterns of one name apart, and knows the same one again', () => {
  const idOf = (body) => stageOfBulletMl(utf8(document(top(body))), 'same.xml').id;
  expect(idOf(shot())).not.toBe(idOf(shot(DOWN)));
  expect(idOf(shot())).toBe(idOf(`\n${shot()}`));
});

it('keeps the looks that a file chooses, and gives the other shots some', () => {
  const body = top(fire('<bullet kind="star" hue="blue" size="2"/>'), fire('<bullet carrier="true"/>'), shot());
  expect(stageOfBulletMl(utf8(document(body)), 'folder/Blue Moon.xml')).toMatchObject({
    name: 'Blue Moon',
    patterns: {
      bulletml: { script: [{ bullet: 'star', hue: 'blue', size: 2 }, { carrier: true }, { hue: expect.any(String) }] },
    },
  });
});

it('turns deep XML into a stage that is within the limits of JSON, and fires the same', () => {
  const deep = (depth) =>
    fire(DOWN, speed('$1'), depth === 1 ? '<bullet/>' : bullet(action(repeat(1, action(deep(depth - 1))))));
  const xml = document(top(labelled('actionRef', 'x', param(2))) + labelled('action', 'x', deep(20)));
  const { patterns } = parseStage(utf8(JSON.stringify(stageOfBulletMl(utf8(xml), 'a.xml'))));
  expect(shotsOf(patterns.bulletml)).toEqual(Array.from({ length: 20 }, (_, tick) => [tick, 90, 2]));
});
