import { areaName, cellArea } from '@orrery/model/templates';
import { DECLARATION, element, MAIN, textXml } from './xml-text.js';

export interface Note {
  readonly row: number;
  readonly column: number;
  readonly text: string;
}

export function* notesXml(notes: readonly Note[]): Generator<string> {
  yield `${DECLARATION}<comments xmlns="${MAIN}"><authors><author/></authors><commentList>`;
  for (const { row, column, text } of notes) {
    const ref = areaName(cellArea(row, column));
    yield element('comment', { ref, authorId: 0 }, `<text><r>${textXml(text)}</r></text>`);
  }
  yield '</commentList></comments>';
}

/** Excel shows a note only if it has a box in this older drawing format. */
export function* noteBoxesXml(notes: readonly Note[], sheet: number): Generator<string> {
  const office = 'urn:schemas-microsoft-com';
  yield `<xml xmlns:v="${office}:vml" xmlns:o="${office}:office:office" xmlns:x="${office}:office:excel">`;
  yield `<o:shapelayout v:ext="edit"><o:idmap v:ext="edit" data="${sheet}"/></o:shapelayout>`;
  yield '<v:shapetype id="_x0000_t202" coordsize="21600,21600" o:spt="202" path="m,l,21600r21600,l21600,xe">';
  yield '<v:stroke joinstyle="miter"/><v:path gradientshapeok="t" o:connecttype="rect"/></v:shapetype>';
  for (const [index, { row, column }] of notes.entries()) {
    const anchor = [column + 1, 10, row, 2, column + 4, 10, row + 4, 10].join(', ');
    yield `<v:shape id="_x0000_s${sheet * 1024 + index + 1}" type="#_x0000_t202" fillcolor="#ffffe1" style="position:absolute;width:160pt;height:70pt;visibility:hidden">`;
    yield `<v:textbox/><x:ClientData ObjectType="Note"><x:Anchor>${anchor}</x:Anchor><x:AutoFill>False</x:AutoFill>`;
    yield `<x:Row>${row}</x:Row><x:Column>${column}</x:Column></x:ClientData></v:shape>`;
  }
  yield '</xml>';
}
