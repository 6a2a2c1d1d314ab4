//! Between seconds since 1970 and the Gregorian calendar.

const DAY: i64 = 86_400;

fn month_length(year: i64, month: i64) -> i64 {
    match month {
        2 => 28 + i64::from(year % 4 == 0 && (year % 100 != 0 || year % 400 == 0)),
        4 | 6 | 9 | 11 => 30,
        _ => 31,
    }
}

fn days_before(year: i64) -> i64 {
    let leap_days = |year: i64| year / 4 - year / 100 + year / 400;
    (year - 1970) * 365 + leap_days(year - 1) - leap_days(1969)
}

/// Year, month, day, hour, minute and second. Those that are too large carry over.
pub fn seconds([year, month, day, hour, minute, second]: [i64; 6]) -> i64 {
    let days =
        days_before(year) + (1..month.min(13)).map(|it| month_length(year, it)).sum::<i64>() + day
            - 1;
    days * DAY + hour * 3600 + minute * 60 + second
}

/// The same six, and the day of the week with Sunday as 0.
pub fn fields(seconds: i64) -> [i64; 7] {
    let (days, time) = (seconds.div_euclid(DAY), seconds.rem_euclid(DAY));
    let mut year = 1970 + days / 365;
    while days_before(year) > days {
        year -= 1;
    }
    let (mut month, mut day) = (1, days - days_before(year));
    while month < 12 && day >= month_length(year, month) {
        (month, day) = (month + 1, day - month_length(year, month));
    }
    [year, month, day + 1, time / 3600, time / 60 % 60, time % 60, (days + 4).rem_euclid(7)]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn known_days_and_every_day_there_and_back() {
        assert_eq!(fields(1_709_210_096), [2024, 2, 29, 12, 34, 56, 4]);
        assert_eq!(fields(4_107_542_400), [2100, 3, 1, 0, 0, 0, 1]);
        for time in (0..u32::MAX.into()).step_by(86_399) {
            let [date @ .., _] = fields(time);
            assert_eq!(seconds(date), time);
        }
    }
}
