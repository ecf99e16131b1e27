//! The report for CI, in JUnit XML: a suite for each folder, and a case for each test.

use std::collections::BTreeMap;
use std::time::Duration;

use quick_junit::{NonSuccessKind, Report, SerializeError, TestCase, TestCaseStatus, TestSuite};

use super::record::Record;
use super::text::{escaped, excerpt};

pub(crate) fn render(records: &[Record], time: Duration) -> Result<String, SerializeError> {
    let mut suites = BTreeMap::new();
    for record in records {
        let suite = suites.entry(record.folder());
        (suite.or_insert_with_key(|folder| TestSuite::new(folder))).add_test_case(case(record));
    }
    let mut report = Report::new("wacc test");
    report.set_time(time).add_test_suites(suites.into_values());
    report.to_string()
}

fn case(record: &Record) -> TestCase {
    let name = record.path.file_name().unwrap_or_default();
    let mut case = TestCase::new(escaped(&name.to_string_lossy()), status(record));
    case.set_classname(record.folder()).set_time(record.time);
    if let Some(warning) = &record.notes.warning {
        case.set_system_err(excerpt(warning));
    }
    case
}

/// The format has no partial pass. Calling one skipped keeps it apart from the full ones.
fn status(record: &Record) -> TestCaseStatus {
    let mut status;
    match record.verdict.as_ref().map(|pass| pass.reservation()) {
        Ok(None) => status = TestCaseStatus::success(),
        Ok(Some(reservation)) => {
            status = TestCaseStatus::skipped();
            status.set_message(reservation);
        }
        Err(failure) => {
            status = TestCaseStatus::non_success(NonSuccessKind::Failure);
            status.set_message(&failure.reason);
            // GitLab shows the text alone, and drops the message.
            status.set_description(format!("{}\n{}", failure.reason, failure.details));
        }
    }
    status
}
