using System.Globalization;

namespace FleetActors.Analysis;

/// <summary>
/// Times for other programs: exact, and always with a decimal point. Readers that guess a column's type from its first rows would
/// otherwise take the times of a large set-up for whole numbers, and round all that follow.
/// </summary>
internal static class SecondsText
{
    public const int Longest = 32;

    public static ReadOnlySpan<char> Of(SimTime time, Span<char> digits)
    {
        // The leading 1 keeps the fraction's zeros, and gives way to the point.
        var (whole, fraction) = Math.DivRem(time.Micros, 1_000_000);
        whole.TryFormat(digits, out var point, provider: CultureInfo.InvariantCulture);
        (1_000_000 + fraction).TryFormat(digits[point..], out var more, provider: CultureInfo.InvariantCulture);
        digits[point] = '.';
        return digits[..Math.Max(point + 2, digits[..(point + more)].TrimEnd('0').Length)];
    }
}
