use super::*;

const LIMIT: u64 = 4 * PAGE_SIZE as u64;

fn both_storages() -> [Memory; 2] {
    [Storage::fastest(), Storage::pooled()].map(|storage| Memory::on(storage, LIMIT))
}

#[test]
fn an_access_may_span_pages() {
    for mut memory in both_storages() {
        memory.map(0x1000..0x3000, Permissions::WRITE).unwrap();
        memory.store_word(0x1ffe, 0x1122_3344).unwrap();
        assert_eq!(memory.load_word(0x1ffe), Ok(0x1122_3344));
        assert_eq!(memory.load_word(0x2000), Ok(0x1122));
    }
}

#[test]
fn a_store_that_faults_changes_nothing() {
    for mut memory in both_storages() {
        memory.map(0x1000..0x2000, Permissions::WRITE).unwrap();
        memory.map(0x2000..0x3000, Permissions::READ).unwrap();
        let bad = memory.store_word(0x1ffe, u32::MAX).unwrap_err();
        let (access, address) = (Access::Write, 0x2000);
        assert_eq!(memory.explain(bad), Cause::Forbidden { access, address });
        assert_eq!(memory.load_word(0x1ffe), Ok(0));
    }
}

#[test]
fn a_page_mapped_again_holds_zeros() {
    for mut memory in both_storages() {
        memory.map(0x1000..0x2000, Permissions::WRITE).unwrap();
        memory.store_word(0x1000, 7).unwrap();
        memory.unmap(0x1000..0x2000).unwrap();
        assert!(memory.load_word(0x1000).is_err());
        memory.map(0x1000..0x2000, Permissions::WRITE).unwrap();
        memory.store_word(0x1004, 8).unwrap();
        assert_eq!(memory.load_word(0x1000), Ok(0));
    }
}

#[test]
fn the_limit_counts_the_pages_that_are_mapped_now() {
    for mut memory in both_storages() {
        memory.map(0x1000..0x5000, Permissions::WRITE).unwrap();
        assert_eq!(memory.map(0x1000..0x5000, Permissions::READ), Ok(()));
        assert!(memory.map(0x5000..0x6000, Permissions::READ).is_err());
        memory.unmap(0x1000..0x2000).unwrap();
        assert_eq!(memory.map(0x5000..0x6000, Permissions::READ), Ok(()));
    }
}

#[test]
fn edges_are_counted_as_pages_come_and_go() {
    for mut memory in both_storages() {
        memory.map(0x1000..0x4000, Permissions::WRITE).unwrap();
        assert_eq!(memory.edges, 2);
        memory.store_word(0x1000, 7).unwrap();
        memory.map(0x2000..0x3000, Permissions::READ).unwrap();
        assert_eq!(memory.edges, 4);
        memory.unmap(0x2000..0x8000).unwrap();
        assert_eq!(memory.edges, 2);
    }
}

#[test]
fn a_window_is_the_writable_run_of_consecutive_frames_around_its_anchor() {
    let mut memory = Memory::pooled(1 << 20);
    let extent = |memory: &Memory| {
        let window = memory.window(Area::Heap);
        let size = window.limit.next_multiple_of(PAGE_SIZE);
        window.start..window.start + size
    };
    memory.map(0x1000..0x4000, Permissions::WRITE).unwrap();
    memory.anchor(Area::Heap, 0x3000);
    memory.map(0x4000..0x6000, Permissions::WRITE).unwrap();
    assert_eq!(extent(&memory), 0x1000..0x6000);

    let version = memory.code_version();
    memory.map(0x1000..0x2000, Permissions::READ).unwrap();
    assert_ne!(memory.code_version(), version);
    memory.unmap(0x4000..0x6000).unwrap();
    assert_eq!(extent(&memory), 0x2000..0x4000);

    memory.map(0x4000..0x6000, Permissions::WRITE).unwrap();
    memory.map(0x9000..0xa000, Permissions::WRITE).unwrap();
    memory.map(0x6000..0x7000, Permissions::WRITE).unwrap();
    assert_eq!(extent(&memory), 0x2000..0x6000);
    memory.start_journal();
    assert!(extent(&memory).is_empty());
}

#[test]
fn undoing_the_journal_gives_each_earlier_state() {
    const PAGES: u32 = 40;
    let state = |memory: &Memory| -> Vec<_> {
        let page = |start| (memory.permissions(start), memory.load::<4096>(start));
        (0..PAGES).map(|it| page(it * PAGE_SIZE)).collect()
    };
    for seed in 0..20 {
        let (mut random, mut memory) = (fastrand::Rng::with_seed(seed), Memory::pooled(1 << 20));
        memory
            .map(0..PAGES * PAGE_SIZE, Permissions::WRITE)
            .unwrap();
        memory.start_journal();
        let mut past = Vec::new();
        for _ in 0..10 {
            let before = state(&memory);
            for _ in 0..100 {
                // Few places in each page, so that one is often written twice.
                let page = random.u32(1..PAGES) * PAGE_SIZE;
                let (address, value) = (page - 8 + random.u32(..16), random.u32(..));
                match random.u8(..100) {
                    0 => memory.unmap(page..page + PAGE_SIZE).unwrap(),
                    1 => (memory.map(page..page + PAGE_SIZE, Permissions::READ)).unwrap(),
                    2 => (memory.map(page..page + PAGE_SIZE, Permissions::WRITE)).unwrap(),
                    3..30 => _ = memory.write(address, &value.to_le_bytes()),
                    _ => _ = memory.store_word(address, value),
                }
            }
            past.push((before, memory.take_changes().unwrap()));
        }
        for (before, changes) in past.into_iter().rev() {
            memory.undo(&changes);
            assert!(state(&memory) == before, "seed {seed}");
        }
    }
}
