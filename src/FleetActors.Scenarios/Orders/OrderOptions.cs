using System.Globalization;

namespace FleetActors.Scenarios;

internal enum BadLines
{
    Refuse,
    Skip,
}

/// <summary>The keys under "orders". A null list of headings means the usual ones.</summary>
internal sealed class OrderOptions(ScenarioKeys keys)
{
    public string[]? Sku { get; } = Headings(keys["orders.sku-column"], most: 8);

    public string[]? Time { get; } = Headings(keys["orders.time-column"], most: 2);

    /// <summary>Empty if every line counts.</summary>
    public string[]? Quantity { get; } = keys["orders.quantity-column"].Unless("none") is { } name ? Headings(name, most: 1) : [];

    public DateOrder? DateOrder { get; } = keys["orders.date-order"].Unless("auto")?.Choice<DateOrder>();

    public TimeUnit? TimeUnit { get; } = keys["orders.time-unit"].Unless("auto")?.Choice<TimeUnit>();

    public (TimeOnly From, TimeOnly To) WorkingHours { get; } = Hours(keys["orders.working-hours"]);

    public BadLines BadLines { get; } = keys["orders.bad-lines"].Choice<BadLines>();

    private static string[]? Headings(Setting setting, int most)
    {
        var rule = most == 1 ? "a column's name" : $"a column's name or a list of up to {most}";
        var names = setting.Value is HoconList ? setting.Items(rule) : [setting];
        return setting.Is("auto") ? null
            : names.Length > 0 && names.Length <= most ? Array.ConvertAll(names, name => name.Text(rule))
                : throw setting.MustBe(rule);
    }

    private static (TimeOnly, TimeOnly) Hours(Setting setting)
    {
        const string Rule = "a start and a later end on one day, such as [\"08:00\", \"16:00\"]";
        TimeOnly Clock(Setting part) => part.Is("24:00") ? TimeOnly.MaxValue
            : TimeOnly.TryParseExact(part.Text(Rule), "H:mm", CultureInfo.InvariantCulture, default, out var time) ? time
            : throw setting.MustBe(Rule);
        var (from, to) = setting.Pair(Rule);
        return Clock(from) <= Clock(to) ? (Clock(from), Clock(to)) : throw setting.MustBe(Rule);
    }
}
