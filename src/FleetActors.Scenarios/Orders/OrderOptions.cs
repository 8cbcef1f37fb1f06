using System.Globalization;

namespace FleetActors.Scenarios;

internal enum BadLines
{
    Refuse,
    Skip,
}

internal enum HeaderRow
{
    Auto,
    Yes,
    No,
}

/// <summary>The keys under "orders". A null list of headings means the usual ones.</summary>
internal sealed class OrderOptions(ScenarioKeys keys)
{
    public string[]? Sku { get; } = Headings(keys["orders.sku-column"], most: 8);

    /// <summary>Empty if the demand rate paces the lines.</summary>
    public string[]? Time { get; } = HeadingsOrNone(keys["orders.time-column"], most: 2);

    /// <summary>Empty if every line counts.</summary>
    public string[]? Quantity { get; } = HeadingsOrNone(keys["orders.quantity-column"], most: 1);

    /// <summary>Whether lines make up orders. If not, each is a request, and has no due time.</summary>
    public bool HasOrders { get; } = FulfilmentReader.HasOrders(keys);

    /// <summary>Empty if each line is an order.</summary>
    public string[]? Order { get; } = HeadingsOrNone(keys["orders.order-column"], most: 1);

    /// <summary>Empty if the scenario's rule gives the due times.</summary>
    public string[]? Due { get; } =
        HeadingsOrNone(keys["orders.due-column"], most: 2) is var headings && FulfilmentReader.HasOrders(keys) ? headings : [];

    public string[] Named => [.. Sku ?? [], .. Time ?? [], .. Quantity ?? [], .. Order ?? [], .. Due ?? []];

    public HeaderRow Header { get; } = keys["orders.header"].Choice<HeaderRow>();

    public string[]? Sheets { get; } = keys["orders.sheet"].Names(1, Limits.Sheets, "a sheet's name or a list of them");

    public double PerMinute => DemandReader.PerMinute(keys);

    public DateOrder? DateOrder { get; } = keys["orders.date-order"].Unless("auto")?.Choice<DateOrder>();

    public TimeUnit? TimeUnit { get; } = keys["orders.time-unit"].Unless("auto")?.Choice<TimeUnit>();

    public (TimeOnly From, TimeOnly To) WorkingHours { get; } = Hours(keys["orders.working-hours"]);

    public BadLines BadLines { get; } = keys["orders.bad-lines"].Choice<BadLines>();

    public BlankTimes BlankTimes { get; } = keys["orders.blank-times"].Choice<BlankTimes>();

    private static string[]? Headings(Setting setting, int most) =>
        setting.Names(1, most, "a column's heading or position" + (most == 1 ? "" : $", or a list of up to {most}"));

    private static string[]? HeadingsOrNone(Setting setting, int most) => setting.Unless("none") is { } name ? Headings(name, most) : [];

    private static (TimeOnly, TimeOnly) Hours(Setting setting)
    {
        const string Rule = "a start and a later end on one day, such as [\"08:00\", \"16:00\"] or, after the flag, 08:00-16:00";
        TimeOnly Clock(Setting part) => part.Is("24:00") ? TimeOnly.MaxValue
            : TimeOnly.TryParseExact(part.Text(Rule), "H:mm", CultureInfo.InvariantCulture, default, out var time) ? time
            : throw setting.MustBe(Rule);
        var (from, to) = setting.Pair(Rule);
        return Clock(from) <= Clock(to) ? (Clock(from), Clock(to)) : throw setting.MustBe(Rule);
    }
}
