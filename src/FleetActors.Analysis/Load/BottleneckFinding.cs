using System.Text.Json.Serialization;
using static FleetActors.Analysis.NumberText;

namespace FleetActors.Analysis;

internal enum Bottleneck
{
    None,
    Robots,
    Workstations,
    Traffic,
    Chargers,
    Stock,
}

/// <summary>The resource that demand waited for most. Each request or order counts once, so it is that of the busy hours.</summary>
/// <param name="Key">The scenario key to change. Empty if there is room to spare.</param>
internal sealed record BottleneckFinding([property: JsonIgnore] Bottleneck Resource, string Evidence, string Key)
{
    /// <summary>With this share of the fleet waiting for a charger, more robots would only wait too.</summary>
    private const double ChargersShare = 0.1;

    /// <summary>With this share of the robots' work lost in traffic, more of them gain less than a free way would.</summary>
    private const double TrafficShare = 1 / 3.0;

    /// <summary>Requests that no robot takes though some are idle wait for a workstation, if one is at least this busy.</summary>
    private const double BusyWorkstation = 0.4;

    /// <summary>Orders that wait for a place for this share of the time that they have one are short of places.</summary>
    private const double PlacesShare = 0.25;

    /// <summary>A workstation that does so many times its share of the work is given too much.</summary>
    private const double UnevenShare = 1.5;

    /// <summary>A workstation with so many times its share of the waiting in line is jammed, if the others could take its work.</summary>
    private const double JammedShare = 2.5;

    private const string Cure = "With workstations.choice = least-loaded, a bin goes to the one that has the fewest.";

    public static BottleneckFinding Idle { get; } = new(Bottleneck.None, "No request was served.", "");

    [JsonIgnore]
    public string Sentence => Resource == Bottleneck.None
        ? $"There is room to spare. {Evidence}"
        : $"The bottleneck is {(Resource is Bottleneck.Traffic or Bottleneck.Stock ? "" : "the ")}" +
            $"{Resource.ToString().ToLowerInvariant()}. {Evidence} Change {Key}.";

    public static BottleneckFinding Of(WarehouseFold warehouse, SimTime now)
    {
        var waits = warehouse.Load.Queues;
        if (waits.Requests == 0)
        {
            return Idle;
        }

        var forWorkstations = waits.InLine
            + (warehouse.Load.BusiestWorkstationS >= BusyWorkstation * warehouse.Load.WorkingTimeS ? waits.HeldBack : 0);

        // The lines of one order queue at its workstation even on an idle site, so with orders it is the places that tell.
        var isShort = warehouse.Orders is null
            ? waits.ForFleet + forWorkstations > waits.InService
            : waits.ForFleet > waits.InService || waits.OrdersForPlace > PlacesShare * waits.OrdersOpen;
        string Mean(double seconds) => Span(seconds / waits.Requests);
        var where = $"A request waited {Mean(waits.ForFleet)} for a free robot and {Mean(forWorkstations)} " +
            $"for a workstation, beside {Mean(waits.InService)} to fetch and pick.";

        return waits.OrdersForStock > waits.OrdersForPlace + waits.OrdersOpen ? OfStock(warehouse.Orders!.Report)
            : !isShort ? new(Bottleneck.None, where + Late(warehouse), "")
            : waits.ForFleet > forWorkstations && waits.ForFleet > waits.InService / 2 ? OfFleet(warehouse, where, now)
            : OfWorkstations(warehouse, where, isQueued: forWorkstations > waits.InService / 2);
    }

    private static string Late(WarehouseFold warehouse) => warehouse.Orders?.Report.Late is > 0 and var late
        ? $" Even so, {late:N0} of the orders were late. The shipments show if that was for a shift, for goods or for many picks."
        : "";

    private static BottleneckFinding OfStock(OrdersReport orders) => new(
        Bottleneck.Stock,
        $"{orders.Backordered:N0} of {orders.Total:N0} orders waited for goods, for {Span(orders.WaitingForStockS.Mean)} of the mean " +
        $"lead time of {Span(orders.LeadTimeS.Mean)}.",
        "stock.cover, stock.reorder-at or stock.lead-time");

    private static BottleneckFinding OfFleet(WarehouseFold warehouse, string where, SimTime now)
    {
        var tooLow = warehouse.Load.Queues.ForChargers / warehouse.Load.Queues.ForFleet;
        var lost = Ratio.Of(warehouse.Traffic.Lost.Seconds, warehouse.Fleet.BusyUntil(now).Seconds);
        return tooLow > ChargersShare
            ? new(Bottleneck.Chargers, $"{where} Meanwhile {Percent(tooLow)} of the robots waited for a charger.", "battery.chargers")
            : lost > TrafficShare
            ? new(
                Bottleneck.Traffic,
                $"{where} Robots lost {Percent(lost)} of their working time in each other's way.",
                "workstations.placing, dispatch.jobs or the grid's size")
            : new(Bottleneck.Robots, where, "robots.count");
    }

    /// <param name="isQueued">If not, neither robots nor picks hold orders up, but how few are open at once.</param>
    private static BottleneckFinding OfWorkstations(WarehouseFold warehouse, string where, bool isQueued)
    {
        var busiest = Ratio.Of(warehouse.Load.BusiestWorkstationS, warehouse.Processing.Seconds);
        var count = warehouse.Setup.Workstations.Length;
        var (at, seconds) = warehouse.Load.LongestLine;
        var inLine = Ratio.Of(seconds, warehouse.Load.Queues.InLine);
        var asked = warehouse.Processing.Seconds / (count * warehouse.Load.DemandTimeS);

        // A request joins its bin wherever that queues, so a long line keeps the popular bins, and with them ever more requests.
        var isJammed = asked < 1 && inLine * count > Math.Min(JammedShare, (count + 1) / 2.0);
        return warehouse.Orders is not null && !isQueued
            ? new(Bottleneck.Workstations, $"{where} Yet orders waited for a place.", "fulfilment.open-orders or workstations.count")
            : warehouse.Orders is null && (isJammed || busiest * count > UnevenShare)
            ? new(Bottleneck.Workstations, $"{where} {Uneven()} {Cure}", "workstations.choice")
            : new(Bottleneck.Workstations, where, "workstations.count or workstations.processing");

        string Uneven() => !isJammed ? $"One of the {count:N0} did {Percent(busiest)} of the work."
            : $"The queue is at one workstation, {at}, while others idle: it had {Percent(inLine)} of the waiting in line, " +
                $"and the demand is {Percent(asked)} of what all {count:N0} can do.";
    }
}
