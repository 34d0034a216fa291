import { HubError, hubFile } from '@onecycle/hub';

/** Skips a test whose pretrained weights cannot be fetched, unless `ONECYCLE_TEST_REQUIRE` lists `hub`. */
export async function needWeights({ skip }, { pretrained }) {
  try {
    await hubFile(pretrained.repo, 'model.safetensors');
  } catch (error) {
    if (!(error instanceof HubError) || process.env.ONECYCLE_TEST_REQUIRE?.split(',').includes('hub')) throw error;
    console.warn(`Skipped, as ${pretrained.repo} cannot be fetched: ${error.message}`);
    skip();
  }
}
