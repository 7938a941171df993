import { testEveryRule, testLayout } from './rule-tests.mjs'

const ID = '0a1b2c3d-0000-4000-8000-0123456789ab'
const READ = `/read_${ID}`

/** Fills the groups of one read, wherever the kind of file puts them. */
const reading = (raw, setting, analyses) => `
raw, call = f.create_group('${raw}'), f.create_group('${analyses}/Basecall_1D_000')
setting = f.require_group('${setting}')
channel, tracking, tags = map(setting.create_group, ['channel_id', 'tracking_id', 'context_tags'])
raw['Signal'] = np.int16([4, 5, 6])
raw.attrs.update(read_id='${ID}', start_time=np.uint64(9), duration=np.uint32(3), read_number=np.int32(7),
                 start_mux=np.uint8(1), median_before=np.nan)
channel.attrs.update(channel_number='7', offset=-2.0, range=1400.0, digitisation=8192.0, sampling_rate=4000.0)
for name in '''asic_id_eeprom device_id exp_script_name exp_script_purpose exp_start_time flow_cell_id hostname
               protocol_run_id protocols_version run_id version'''.split():
    tracking.attrs[name] = np.bytes_('x')
call.attrs.update(name='caller', version='1', time_stamp='now')
call['BaseCalled_template/Fastq'] = '@id'
figures = call.create_group('Summary/basecall_1d_template').attrs
figures.update(num_events=3, sequence_length=1, mean_qscore=9.0, strand_score=0.0, stay_prob=0.5, step_prob=0.5, skip_prob=0.0)
call['Summary'].attrs['return_status'] = 'done'
def detect():
    events = f.create_group('${analyses}/EventDetection_000/Reads/Read_7')
    events.attrs.update(read_number=7, start_time=9, duration=3.0)
    return events`

/** What holds for a read in either kind of file. */
function testRead(title, [raw, setting, analyses], head, own) {
  const [channel, call] = [`${setting}/channel_id`, `${analyses}/Basecall_1D_000`]
  testLayout(title, {
    ...own,
    standard: 'fast5',
    base: `${reading(raw, setting, analyses)}\n${head}`,
    sound: [
      'raw.attrs.update(end_reason=1, duration=np.int64(3)); detect()',
      'channel.attrs.update(channel_number=7, digitisation=8192, offset=np.float32(1))',
      "call.move('BaseCalled_template/Fastq', 'BaseCalled_template/RunlengthBasecall')",
      ...own.sound,
    ],
    faults: [
      ["f.attrs['file_type'] = ''", 'fast5/file/type', '/'],
      ['name = raw.name; del f[name]; f[name] = 1', 'fast5/raw/group', raw],
      ["del raw['Signal']", 'fast5/raw/signal', raw],
      ["retype(raw['Signal'].name, 'i4')", 'fast5/raw/signal-type', `${raw}/Signal`],
      ["replace(raw['Signal'].name, np.int16([[1, 2, 3]]))", 'fast5/raw/signal-type', `${raw}/Signal`],
      [
        "raw.attrs['duration'] = 4",
        'fast5/raw/signal-length',
        `${raw}/Signal`,
        /it has 3, and duration is 4/,
      ],
      ["del raw.attrs['start_time']", 'fast5/raw/timing', raw, /"start_time"/],
      ["raw.attrs['start_time'] = -1", 'fast5/raw/timing', raw],
      ["raw.attrs['read_number'] = 'seven'", 'fast5/raw/timing', raw],
      ["del raw.attrs['read_id']", 'fast5/raw/read-id', raw],
      ["raw.attrs['read_id'] = 1", 'fast5/raw/read-id-type', raw],
      ["raw.attrs['start_mux'] = 1.5", 'fast5/raw/start-mux', raw],
      ["raw.attrs['median_before'] = 'low'", 'fast5/raw/median-before', raw],
      ["del raw.attrs['median_before']", 'fast5/raw/context', raw],
      ["del channel.attrs['offset']", 'fast5/channel/calibration', channel],
      ["channel.attrs['range'] = np.nan", 'fast5/channel/calibration', channel],
      ["channel.attrs['sampling_rate'] = '4000'", 'fast5/channel/calibration', channel],
      ["channel.attrs['digitisation'] = 0.0", 'fast5/channel/scale', channel],
      ["del channel.attrs['channel_number']", 'fast5/channel/number', channel],
      ["tags.attrs['sample_frequency'] = 4000", 'fast5/tags/strings', `${setting}/context_tags`],
      ["call.parent['Segmentation_000'] = 1", 'fast5/analyses/group', `${analyses}/Segmentation_000`],
      ["del call['Summary']", 'fast5/analyses/described', call],
      ["call.attrs['version'] = 1", 'fast5/analyses/description-type', call],
      [
        "figures['num_events'] = 'many'",
        'fast5/analyses/summary-type',
        `${call}/Summary/basecall_1d_template`,
      ],
      ['figures.clear()', 'fast5/analyses/summary-complete', `${call}/Summary/basecall_1d_template`],
      ["del call['BaseCalled_template/Fastq']", 'fast5/analyses/fastq', `${call}/BaseCalled_template`],
      [
        "call['BaseCalled_template/Events'] = [1]",
        'fast5/analyses/events',
        `${call}/BaseCalled_template/Events`,
      ],
      [
        "del detect().attrs['duration']",
        'fast5/analyses/detected-read',
        `${analyses}/EventDetection_000/Reads/Read_7`,
      ],
      ...own.faults,
    ],
    unreadable: [
      `replace(raw['Signal'].name, np.int16([4, 5, 6]), compression='gzip')
raw['Signal'].id.write_direct_chunk((0,), b'not deflated')`,
    ],
  })
}

testRead(
  'multi-read files',
  [`${READ}/Raw`, READ, `${READ}/Analyses`],
  "f.attrs['file_version'] = np.bytes_('2.0'); setting.attrs['run_id'] = 'x'",
  {
    sound: ["f.attrs.update(file_version='3.2', file_type='multi-read')", "del setting['Raw']"],
    faults: [
      ["del f.attrs['file_version']", 'fast5/multi/version', '/'],
      ["f.create_group('notes')", 'fast5/multi/members', '/notes'],
      ["del setting['tracking_id']", 'fast5/multi/read', READ],
      ["del setting.attrs['run_id']", 'fast5/multi/run-id', READ],
      ["setting.attrs['run_id'] = 1", 'fast5/multi/run-id-type', READ],
      ["del tracking.attrs['device_id']", 'fast5/multi/tracking', `${READ}/tracking_id`],
      ["raw.attrs['read_id'] = 'other'", 'fast5/multi/read-name', `${READ}/Raw`],
    ],
  },
)

const SINGLE = '/Raw/Reads/Read_7'
const EARLY = "f.attrs['file_version'] = 1.0; "

testRead('single-read files', [SINGLE, '/UniqueGlobalKey', '/Analyses'], "f.attrs['file_version'] = 2.0", {
  sound: [
    "f.attrs.update(file_version='2.0', file_type='single-read'); tracking.attrs.clear()",
    "f.create_group('PreviousReadInfo').attrs.update(previous_read_id='x', previous_read_number=6)",
    `${EARLY}del f['Raw'], setting['context_tags']; detect()`,
    `${EARLY}raw.move('Signal', 'Data'); del raw.attrs['read_id'], raw.attrs['median_before']`,
  ],
  faults: [
    ["del f.attrs['file_version']", 'fast5/single/version', '/'],
    ["f.attrs['file_version'] = 0.5", 'fast5/single/version', '/'],
    ["del f['UniqueGlobalKey']", 'fast5/single/key', '/'],
    ["del setting['channel_id']", 'fast5/single/key', '/UniqueGlobalKey'],
    ["del setting['context_tags']", 'fast5/single/key', '/UniqueGlobalKey'],
    ["del f['Raw']; detect()", 'fast5/single/has-read', '/'],
    [`${EARLY}del f['Raw']`, 'fast5/single/has-read', '/'],
    ['del f[raw.name]', 'fast5/single/has-read', '/Raw/Reads'],
    [`${EARLY}del raw['Signal']`, 'fast5/single/early-signal', SINGLE],
    ["raw.attrs['read_number'] = 8", 'fast5/single/read-name', SINGLE, /read_number is 8/],
    ["raw.attrs['read_id'] = 'first'", 'fast5/raw/read-id-uuid', SINGLE],
    ["f['PreviousReadInfo'] = 1", 'fast5/single/previous-read', '/PreviousReadInfo'],
  ],
  uncovered: ["f.move('Raw/Reads', 'Raw/Channel_1')"],
})

testEveryRule('fast5')
