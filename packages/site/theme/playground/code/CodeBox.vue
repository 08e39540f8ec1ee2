<script setup lang="ts">
import type { Position } from "@beltic/core/documents";
import { setDiagnostics } from "@codemirror/lint";
import { Compartment, EditorState } from "@codemirror/state";
import { EditorView, type ViewUpdate } from "@codemirror/view";
import { onMounted, onUnmounted, ref, watch } from "vue";
import { BASICS, configure, findOffset, type Language, type Mark, underline } from "./editor.js";

const MOST_MARKED = 200;

const props = defineProps<{ label: string; language: Language; readonly?: boolean; wrap?: boolean; marks?: readonly Mark[] }>();
const text = defineModel<string>({ required: true });
/** `paste` also stands for any other way of putting a whole new text in. */
const emit = defineEmits<{ paste: [] }>();

const holder = ref<HTMLElement>();
const settings = new Compartment();
const view = new EditorView({ state: createState() });

function createState(): EditorState {
  return EditorState.create({
    doc: text.value,
    extensions: [settings.of(configure(props)), BASICS, EditorView.updateListener.of(report)],
  });
}

function report({ docChanged, transactions, changes, startState, state }: ViewUpdate): void {
  if (!docChanged) return;
  const isPasted = transactions.some((each) => each.isUserEvent("input.paste") || each.isUserEvent("input.drop"));
  let kept = 0;
  changes.iterGaps((_from, _to, length) => {
    kept += length;
  });
  if (isPasted || kept * 2 < startState.doc.length) emit("paste");
  text.value = state.doc.toString();
}

function showMarks(): void {
  const marks = props.marks?.slice(0, MOST_MARKED).map((mark) => underline(view.state.doc, mark));
  view.dispatch(setDiagnostics(view.state, marks ?? []));
}

/** Puts the cursor at a position, and scrolls it into sight. */
function goTo(position: Position): void {
  const anchor = findOffset(view.state.doc, position);
  view.dispatch({ selection: { anchor }, effects: EditorView.scrollIntoView(anchor, { y: "center" }) });
  view.focus();
}

// A text from outside is another document, so undo does not lead back to the one before.
watch(text, (next) => {
  if (next === view.state.doc.toString()) return;
  view.setState(createState());
  showMarks();
});
watch([() => props.label, () => props.language], () =>
  view.dispatch({ effects: settings.reconfigure(configure(props)) }),
);
watch(() => props.marks, showMarks, { immediate: true });
onMounted(() => holder.value?.append(view.dom));
onUnmounted(() => view.destroy());
defineExpose({ goTo });
</script>

<template>
  <div ref="holder" class="code" />
</template>
