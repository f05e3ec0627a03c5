import { autocompletion, closeBrackets } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { bracketMatching, HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { EditorState, type Extension } from '@codemirror/state';
import { EditorView, keymap, lineNumbers, placeholder as showPlaceholder } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { type ReactNode, type RefObject, useEffect, useEffectEvent, useRef } from 'react';
import { STYLE_NONCE } from './nonce.js';

interface EditorProps {
  label: string;
  /** The text that it starts with. Give a new `key` to start again. */
  initial: string;
  onChange: (text: string) => void;
  /** On Ctrl-Enter or Ctrl-S. */
  onRun?: () => void;
  language?: Extension;
  placeholder?: string;
  isReadOnly?: boolean;
  view?: RefObject<EditorView | null>;
}

const colours = HighlightStyle.define([
  { tag: [tags.keyword, tags.tagName, tags.definition(tags.propertyName)], color: 'var(--accent)' },
  { tag: [tags.string, tags.attributeValue], color: 'var(--success)' },
  { tag: [tags.number, tags.bool, tags.null, tags.typeName], color: 'var(--warning)' },
  { tag: tags.comment, color: 'var(--muted)' },
]);

/** Left to itself, Chromium gives what is typed over coloured text a `style` attribute, which the policy refuses. */
const typingOver = EditorView.domEventHandlers({
  beforeinput({ inputType, data }, view) {
    if (inputType !== 'insertText' || !data || view.state.readOnly || view.state.selection.main.empty)
      return false;
    view.dispatch(view.state.replaceSelection(data), { userEvent: 'input.type' });
    return true;
  },
});

/** Tab is left to the browser, so that the keyboard can leave the editor. */
export function Editor({
  label,
  initial,
  onChange,
  onRun,
  language = [],
  placeholder = '',
  isReadOnly = false,
  view,
}: EditorProps): ReactNode {
  const parent = useRef<HTMLDivElement>(null);
  const changed = useEffectEvent(onChange);
  const run = useEffectEvent(() => {
    onRun?.();
    return true;
  });

  useEffect(() => {
    const editor = new EditorView({
      parent: parent.current ?? undefined,
      doc: initial,
      extensions: [
        EditorView.cspNonce.of(STYLE_NONCE),
        EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
        EditorState.readOnly.of(isReadOnly),
        // A file keeps the line ends that it came with.
        initial.includes('\r\n') ? EditorState.lineSeparator.of('\r\n') : [],
        keymap.of([{ key: 'Mod-Enter', run }, { key: 'Mod-s', run }, ...defaultKeymap, ...historyKeymap]),
        [
          lineNumbers(),
          history(),
          bracketMatching(),
          closeBrackets(),
          autocompletion(),
          syntaxHighlighting(colours),
        ],
        placeholder ? showPlaceholder(placeholder) : [],
        language,
        typingOver,
        EditorView.updateListener.of(({ docChanged, state }) => docChanged && changed(state.sliceDoc())),
      ],
    });
    if (view) view.current = editor;
    return () => editor.destroy();
  }, []);

  return <div className="editor" ref={parent} />;
}
