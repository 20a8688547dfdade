import { InputError } from '../../content/errors.js';
import { decodeBackup, encodeBackup } from '../../game/profile/backup.js';
import { isRivalCampaign, mergeProfiles } from '../../game/profile/profile.js';
import { recordKey } from '../../game/profile/records.js';
import type { ProfileStore } from '../storage/profile-store.js';
import type { RecordStore } from '../storage/record-store.js';
import type { Messages } from '../ui/messages.js';
import { messageScreen } from '../ui/screens/message.js';
import { download } from './dialogs.js';
import { IMPORTED, rivalCampaignScreen } from './rival-campaign.js';

/** Exports and imports everything that a player has stored. */
export class Backups {
  constructor(
    private readonly profiles: ProfileStore,
    private readonly records: RecordStore,
    private readonly messages: Messages,
  ) {}

  export(): Promise<void> {
    const { profiles, records } = this;
    return this.messages.reporting('The export failed', async () => {
      await records.refresh();
      download('starwake-profile.backup', encodeBackup({ profile: profiles.profile, records: records.list() }));
    });
  }

  /** Takes all of it, or throws and changes nothing. */
  async import(bytes: Uint8Array, name: string): Promise<void> {
    const { profiles, records } = this;
    const backup = decodeBackup(bytes, name);
    const refusal = new InputError('this browser would not store it, so nothing was changed', [], name);
    await records.refresh();
    const held = new Set([...records.list().map(recordKey), ...records.unreadable.value.keys()]);
    const added = backup.records.filter((record) => !held.has(recordKey(record)));
    if (!(await records.putAll(added))) throw refusal;
    if (!profiles.updateOrLeave((own) => mergeProfiles(own, backup.profile))) {
      await records.remove(added);
      throw refusal;
    }
    const [own, imported] = [profiles.profile.campaign, backup.profile.campaign];
    const isRival = own && imported && isRivalCampaign(own, imported);
    this.messages.open(isRival ? rivalCampaignScreen(imported) : messageScreen('Profile imported', IMPORTED));
  }
}
