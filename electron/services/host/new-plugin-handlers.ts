import type { Handlers, HostContext } from './handlers';

export function newPluginHandlers({ grants }: HostContext): Handlers<'createPlugin'> {
  return {
    async createPlugin({ grant, files, ...wish }) {
      const { createPlugin, createPluginAround } = await import('../profiles/new-plugin');
      if (!files) {
        const { folder, kept } = await createPluginAround(grants.opened(grant), wish);
        return { grant: grants.grantPicked(folder, 'open-folder'), kept };
      }
      const folder = grants.pickedPath(grant, 'plugin-folder');
      await createPlugin(folder, wish, files);
      return { grant: grants.grantPicked(folder, 'open-folder'), kept: [] };
    },
  };
}
