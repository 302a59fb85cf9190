import { packer } from "../../model/link/spaces.ts";
import { serve } from "../../worker/serve.ts";

const service = { start: async (): Promise<void> => {}, ...packer };

export type PackerService = typeof service;

serve(service);
