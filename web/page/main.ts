import { state } from "./state.ts";

state.watch(["embed"], ({ embed }) => document.body.toggleAttribute("data-embed", embed));
