import { serve } from "../worker/serve.ts";
import { packer } from "./link/spaces.ts";

const service = { start: async (): Promise<void> => {}, ...packer };

export type PackerService = typeof service;

serve(service);
