namespace FleetActors.Scenarios.Tests;

/// <summary>Order numbers, quantities and due times, which only orders mode reads.</summary>
public sealed class OrderDetailsTests : ScenarioFolder
{
    private const string InOrders = "fulfilment.mode = orders";
    private const string Head = "order,sku,qty,date,due\n";

    [Fact]
    public void The_lines_of_one_number_are_an_order_that_comes_with_the_first_and_is_due_with_the_most_urgent()
    {
        var loaded = LoadOrders(
            Head + """
                B,nut,1,2024-03-12 09:00,
                A,nut,2,2024-03-12 08:30,2024-03-12 12:00
                A,bolt,5,2024-03-12 08:00,2024-03-12 11:00
                A,NUT,3,2024-03-12 10:00,
                ,nut,4,2024-03-12 10:00,
                B,bolt,-1,2024-03-12 09:00,
                """,
            InOrders);

        Assert.Equal(["A at 0h for 3h: 5 nut, 5 bolt", "B at 1h for h: 1 nut", " at 2h for h: 4 nut"], Orders(loaded));
        Assert.Equal([3, 1], loaded.Scenario.Demand.Popularity);
        Assert.Contains("The orders hold 3 orders with 4 lines and 15 units for 2 SKUs.", loaded.Notes);
    }

    [Theory]
    [InlineData("InvoiceNo,StockCode,Quantity,InvoiceDate\n7,a,6,2010-12-01 08:00:00\n7,b,2,2010-12-01 08:00:00")]
    [InlineData(",DATE,OrderNumber,SKU,PCS\n0,12/13/2018,7,a,6\n1,12/13/2018,7,b,2")]
    [InlineData("Nr;Ware;Zahl;Zeit\n7;a;6,0;8:00\n7;b;2;8:00", "orders { order-column = Nr, sku-column = 2, quantity-column = Zahl }")]
    [InlineData("7,a,6\n7,b,2", "orders { order-column = 1, sku-column = 2, quantity-column = 3, time-column = none }")]
    public void Columns_are_found_by_their_usual_headings_or_as_named(string csv, params string[] sets) =>
        Assert.Equal(["7 at 0h for h: 6 a, 2 b"], Orders(LoadOrders(csv, [InOrders, .. sets])));

    [Fact]
    public void With_none_each_line_is_an_order_of_one_unit_under_the_scenarios_rule()
    {
        var loaded = LoadOrders(Head + "A,a,2.5,08:00,soon\nA,b,3,09:00,soon",
            InOrders, "orders { order-column = none, due-column = none, quantity-column = none }");

        Assert.Equal([" at 0h for h: 1 a", " at 1h for h: 1 b"], Orders(loaded));
    }

    [Fact]
    public void Requests_mode_does_not_look_at_order_numbers_units_or_due_times() =>
        Assert.Equal([(0, 1), (3600, 1)], Requests(LoadOrders(Head + "A,a,2.5,08:00,soon\nA,a,1e12,09:00,1999-01-01")));

    [Theory]
    [InlineData("sku,date,due\na,2024-03-12 08:00,2024-03-13 09:30", 25.5)]
    [InlineData("sku,date,due date\na,2024-03-12 08:00,2024-03-12", 16)]
    [InlineData("sku,date,due date\na,2024-03-12 08:00,2024-03-12 00:00:00", 16)]
    [InlineData("sku,date,due date,due time\na,2024-03-12 08:00,2024-03-13,10:00", 26)]
    [InlineData("sku,date,ship by,cut-off time\na,2024-03-12 08:00,2024-03-13,10:00", 26)]
    [InlineData("sku,date,due time\na,2024-03-12 08:00,17:00", 9)]
    [InlineData("sku,date,due time\na,2024-03-12 08:00,07:00", 23)]
    [InlineData("sku,date,due\na,12/03/2024 08:00,13/03/2024 08:00", 24)]
    [InlineData("sku,date,due\na,2024-03-12T08:00+01:00,2024-03-12T08:00Z", 1)]
    [InlineData("sku,date,due\na,1710230400,1710237600", 2, "orders.time-unit = seconds")]
    [InlineData("sku,date,due\na,45363.25,45363.75", 12, "orders.time-unit = days")]
    [InlineData("sku,date,due\na,45363.25,45363", 18, "orders.time-unit = days")]
    [InlineData("sku,time_us,due_us\na,1800000000,9000000000", 2)]
    [InlineData("sku,date,time,lorry\na,2024-03-12,08:00,17:00", 9, "orders.due-column = [date, lorry]")]
    public void A_due_time_is_read_in_any_form_that_the_orders_time_can_have(string csv, double hours, params string[] sets) =>
        Assert.Equal(SimTime.FromHours(hours), LoadOrders(csv, [InOrders, .. sets]).Scenario.Demand.Listed![0].Order!.Allowed);

    [Theory]
    [InlineData(Head + "A,a,1.5,08:00,", "line 2: the quantity '1.5' is not a whole number up to 10,000,000")]
    [InlineData(Head + "A,a,99999999999,08:00,", "line 2: the quantity '99999999999' is not a whole number")]
    [InlineData(Head + "A,a,6000000,08:00,\nA,a,6000000,08:00,", "line 3: the order has over 10,000,000 units")]
    [InlineData("sku;qty\na;1.200", "line 2: '1.200' could hold thousands or decimals")]
    [InlineData(Head + "4.00638E+12,a,1,08:00,", "line 2: a spreadsheet has rounded the order number to 4.00638E+12, which merges orders")]
    [InlineData(Head + "A,a,1,2024-03-12 08:00,2024-03-12 07:30", "line 2: the due time is 30m before its order")]
    [InlineData(Head + "A,a,1,2024-03-12,2024-03-12 07:00", "1h before its order, whose time of day may come from --working-hours")]
    [InlineData(Head + "A,a,1,2024-03-12 08:00,9999-12-31", "line 2: the due time is over a century after")]
    [InlineData(Head + "A,a,1,2024-03-12 08:00,2024-02-30", "line 2: the due time '2024-02-30' is not a date")]
    [InlineData(Head + "A,a,1,2024-03-12,45363.75", "line 2: the due time '45363.75' is a plain number")]
    [InlineData(Head + "A,a,1,01/02/2024 08:00,02/02/2024", "is ambiguous")]
    [InlineData(Head + "A,a,1,08:00,2024-03-12 09:00", "line 2: the line has a due time, but the orders have no dates")]
    [InlineData(Head + "A,a,1,2024-03-12T08:00Z,2024-03-12 09:00", "line 2: only one of the due time and the order's time has a time zone")]
    [InlineData("sku,due date\na,2024-03-12", "'due date' holds due times, but the orders have no times")]
    [InlineData("sku,due_us\na,5", "'due_us' holds due times, but the orders have no times", "orders.bad-lines = skip")]
    [InlineData("sku,ship date\na,2024-03-12", "'ship date' holds due times, but", "orders.due-column = ship date")]
    [InlineData("sku,time,due_us\na,5,60000000", "the orders' times are not time_us", "orders.time-unit = seconds")]
    [InlineData("sku,date,time,x\na,2024-03-12,08:00,07:00", "1h before its order", "orders.due-column = [date, x]")]
    [InlineData("sku,time\na,08:00", "No column is headed 'Ref'. Correct --order-column", "orders.order-column = Ref")]
    public void What_cannot_be_an_order_is_refused_with_its_place(string csv, string expected, params string[] sets)
    {
        var message = Refusal(() => LoadOrders(csv, [InOrders, .. sets]));

        Assert.Contains("orders.csv", message);
        Assert.Contains(expected, message);
    }

    [Fact]
    public void A_skipped_line_leaves_nothing_in_its_order()
    {
        var loaded = LoadOrders(Head + "A,a,0.5,07:00,08:30\nA,b,2,08:00,10:00\nA,c,2,never,09:00", InOrders, "orders.bad-lines = skip");

        Assert.Equal(["A at 0h for 2h: 2 b"], Orders(loaded));
    }

    [Theory]
    [InlineData("1,a,1,2024-03-12 08:00,\n1,a,1,2024-03-13 08:00,", "line 3) that came 12h or more after the first of their order")]
    [InlineData("1,a,1,08:00,\n,b,1,08:00,", "line 3) with no order number")]
    [InlineData("1,a,1,2024-03-12 08:00,2024-03-13 00:00", "line 2) with a due date and no time of day, or only midnight")]
    [InlineData("1,a,1,08:00,09:00\n2,a,1,10:00,09:00", "line 3) with a due time of day before the order's")]
    [InlineData("1,a,1,08:00,09:00\n2,a,1,08:00,", "line 3) of orders with no due time")]
    [InlineData("1,a,1,2024-03-12T08:00+01:00,", "Give start, shifts and cut-offs in UTC too")]
    public void A_reading_that_may_surprise_is_noted(string rows, string expected) =>
        Assert.Single(LoadOrders(Head + rows, InOrders).Notes, note => note.Contains(expected));

    [Fact]
    public void A_scenario_can_list_orders_with_their_lines_and_due_times()
    {
        var loaded = Load($"{InOrders}, demand.requests = [[2h, 3], [1h, 4h, [[1, 2], [4, 1]]], [3h, auto, [[2, 7]]]]");

        Assert.Equal([" at 1h for 3h: 2 1, 1 4", " at 2h for h: 1 3", " at 3h for h: 7 2"], Orders(loaded));
    }

    private static string[] Orders(LoadedScenario loaded)
    {
        string Line(OrderLine line) =>
            $"{line.Units} {loaded.Scenario.Bins.Labels.ElementAtOrDefault(line.Sku.Value - 1) ?? Words.Exact(line.Sku.Value)}";
        return Array.ConvertAll(loaded.Scenario.Demand.Listed!, one =>
            FormattableString.Invariant($"{one.Order!.Number} at {one.At.Seconds / 3600}h for {one.Order.Allowed?.Seconds / 3600}h: ") +
            Words.List(one.Order.Lines.Select(Line)));
    }
}
