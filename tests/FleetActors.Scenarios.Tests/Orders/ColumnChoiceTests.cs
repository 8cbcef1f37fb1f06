namespace FleetActors.Scenarios.Tests;

/// <summary>A column's heading and its cells check each other.</summary>
public sealed class ColumnChoiceTests : ScenarioFolder
{
    private const string InOrders = "fulfilment.mode = orders";

    [Theory]
    [InlineData("Item,Description,time\n1,cup,08:00\n2,jug,08:10\n3,cup,08:20\n4,cup,08:30\n5,jug,08:40", "SKU from 'Description'")]
    [InlineData("item,time\n1,08:00\n2,08:10\n1,08:20\n2,08:30\n3,08:40", "SKU from 'item'")]
    [InlineData("item,note,time\n17,a,08:00\n4,b,08:10\n17,c,08:20", "SKU from 'item'")]
    [InlineData("product,Product ref,time\nshirt,S-1,08:00\nshirt,S-2,08:10", "SKU from 'Product ref'")]
    [InlineData("product,Product ref,time\nshirt,S-1,08:00\ncap,,08:10", "SKU from 'product'")]
    [InlineData("Product line,Product name,time\nHome,cup,08:00", "SKU from 'Product name'")]
    [InlineData("Date;Référence;Qté\n13/03/2024;a;1\n13/03/2024;b;1\n14/03/2024;a;1", "SKU from 'Référence'")]
    [InlineData("sku,Units,Amount ordered,Stück\na,EA,9.50,2", "quantity from 'Stück'")]
    [InlineData("sku,day,Posting date,time\na,Mon,2024-03-11,08:00", "time from 'Posting date' and 'time'")]
    [InlineData("sku,ship date,Purchased\na,2024-03-14,2024-03-11 08:00", "time from 'Purchased',")]
    [InlineData("sku,ship date,time\na,2024-03-14,2024-03-11 08:00", "time from 'time',")]
    [InlineData("sku,order date,ship time\na,2024-03-11,17:00", "time from 'order date',")]
    [InlineData("sku,date,Pick duration\na,2024-03-11,00:01:30", "time from 'date',")]
    [InlineData("sku,date,Created\na,2024-03-11,2024-03-11 08:00", "time from 'date' and 'Created'")]
    [InlineData("sku,Expiry date,Booking date\na,2031-01-01,2024-03-11", "time from 'Booking date'")]
    [InlineData("sku,date\n20240101,2024-03-11", "SKU from 'sku', time from 'date'")]
    [InlineData("sku,time,Sales Unit\na,08:00,500g", "no quantity column")]
    [InlineData("sku,time,discount\na,08:00,0\nb,08:00,5\nc,08:00,5", "no quantity column")]
    [InlineData("Order ID,Sales,sku,time\n7,120,a,08:00\n7,300,b,09:00", "order from 'Order ID'", InOrders)]
    [InlineData("Invoice,sku,time\n12.50,a,08:00\n7.25,b,09:00", "no order column", InOrders)]
    [InlineData("order_number,order_id,sku,time\n1,70,a,08:00\n1,71,a,09:00\n2,72,a,10:00", "order from 'order_id'", InOrders)]
    public void The_right_column_is_taken(string csv, string reading, params string[] sets) =>
        Assert.Contains(reading, LoadOrders(csv, sets).Notes[0]);

    [Theory]
    [InlineData("Order,Item,Ware,time\n7,10,cup,08:00\n7,20,jug,08:00\n8,10,pot,09:00", "'Item' counts the lines", "--sku-column 3")]
    [InlineData("Order,Item,time\n7,10,08:00\n7,20,08:00\n8,10,09:00", "'Item' counts the lines")]
    [InlineData("order,date,items\n7,2024-03-11,3\n8,2024-03-12,1", "'items' may be a count")]
    [InlineData("order,date,Product(s)\n7,2024-03-11,\"1 cup, 2 jugs\"", "may list several SKUs in a cell")]
    [InlineData("Reference,date\nQX1,2024-03-11\nQX2,2024-03-12", "could be the product's or the order's")]
    [InlineData("sku,day,time\na,Mon,08:00\na,Tue,08:00", "'day' may tell the days apart", "add --time-column 3")]
    [InlineData("sku,Year,Month,Day,time\na,2024,3,11,08:00\na,2024,3,12,08:00", "'Day' may tell the days apart")]
    [InlineData("sku,x,time\na,2024-03-11,08:00\na,2024-03-12,08:00", "add --time-column 2,3")]
    [InlineData("sku,date,x\na,2024-03-11,08:00", "add --time-column 2,3. If not, add --time-column 2.")]
    [InlineData("sku,date,hour\na,2024-03-11,8", "'hour' may hold the time of day, but '8' is none")]
    [InlineData("sku,Posting date,Value date\na,2024-03-11,2024-03-12", "--time-column 2. There are dates in column 3 too")]
    [InlineData("sku,ship date,Kuupäev\na,2024-03-14,2024-03-11", "add --time-column 3")]
    [InlineData("sku,order date,ship date\na,11 Maaliskuu 2024,2024-03-14", "line 2: '11 Maaliskuu 2024' is not a date")]
    [InlineData("sku,time,Ordered pcs\na,08:00,2 pcs", "line 2: the quantity '2 pcs' is not a number")]
    [InlineData("sku,time\n4E+12,08:00", "a spreadsheet has rounded the SKU to 4E+12")]
    [InlineData("sku,time\n4.006381e+12,08:00", "a spreadsheet has rounded the SKU")]
    [InlineData("sku,time\na,08:00\nb,\nc,\nd,", "line 3: this line and 2 more have no time", "--blank-times above")]
    public void What_is_unclear_is_refused(string csv, params string[] words) =>
        Assert.All(words, expected => Assert.Contains(expected, Refusal(() => LoadOrders(csv))));

    [Fact]
    public void A_named_column_that_is_always_blank_is_no_crash() =>
        Assert.Contains("holds no line", Refusal(() => LoadOrders("a,\nb,", "orders { sku-column = 1, time-column = 2, header = no }")));

    [Fact]
    public void In_orders_mode_a_heading_that_mentions_an_order_is_asked_about() => Assert.Contains(
        "'Webshop order' may hold order numbers", Refusal(() => LoadOrders("Webshop order,sku\nA7,a\nA7,b\nA8,a", InOrders)));

    [Fact]
    public void One_refusal_names_every_flag_that_is_needed_and_they_are_enough()
    {
        const string Csv = "Wagen;Ding;Wann;Wieviel\nW1;cup;01/02/2024 08:00;2\nW1;jug;01/02/2024 08:00;5\nW2;cup;02/02/2024 08:00;3";

        var refusal = Refusal(() => LoadOrders(Csv, InOrders));

        Assert.All(
            ["--sku-column", "--time-column 3", "--quantity-column 4", "--order-column 1", "--date-order day-first", "2  'Ding': 'cup'"],
            words => Assert.Contains(words, refusal));
        Assert.Equal(2, LoadOrders(Csv, InOrders,
            "orders { sku-column = 2, time-column = 3, quantity-column = 4, order-column = 1, date-order = day-first }")
            .Scenario.Demand.Listed!.Length);
    }

    [Theory]
    [InlineData("auto", 0, 3600, 3600)]
    [InlineData("above", 0, 0, 3600, 3600)]
    [InlineData("skip", 0, 3600)]
    public void A_blank_time_is_the_orders_or_that_above_or_none(string rule, params int[] seconds)
    {
        var loaded = LoadOrders("order,sku,time\n1,a,08:00\n2,b,\n3,c,09:00\n3,d,\n,Total,", $"orders.blank-times = {rule}");

        Assert.Equal(seconds, Requests(loaded).Select(request => (int)request.Seconds));
    }

    [Fact]
    public void A_line_takes_its_time_from_a_line_of_its_order_that_is_itself_skipped() => Assert.Equal(
        [(0, 1), (3600, 2)], Requests(LoadOrders("order,sku,qty,time\n1,,,08:00\n1,a,1,\n2,c,0,09:00\n2,b,1,")));

    [Theory]
    [InlineData("sku,x,y\na,2024-03-11,08:00", "orders.time-column = y", "All lines are on one day, although 'x' holds dates")]
    [InlineData("sku,x,y\na,2024-03-11,08:00", "orders.time-column = x", "give --time-column 2,3")]
    [InlineData("sku,date\na,45363\na,45364", "orders.time-unit = days", "arrive together at midnight")]
    [InlineData("sku,date,Delivery Date\na,2024-03-11,2024-03-12", InOrders, "If it holds due times, add --due-column 3")]
    [InlineData("sku,time,item-status\na,08:00,Shipped\nb,08:00,Cancelled", InOrders, "1 line marked as cancelled")]
    public void What_the_user_may_have_overlooked_is_noted(string csv, string set, string note) =>
        Assert.Single(LoadOrders(csv, set).Notes, one => one.Contains(note));

    [Fact]
    public void Files_with_one_header_must_agree_on_the_sku()
    {
        Save("days/1.csv", "sku,item name,time\nC-1,cup,08:00");
        Save("days/2.csv", "sku,item name,time\n,cup,09:00");

        Assert.Contains("2.csv seems to have the SKU from 'item name'", Refusal(() => Load("demand.orders = days")));
    }

    [Theory]
    [InlineData("Ding,Wieviel\ncup,7", "No heading names the SKU", "No heading names the quantity", "2  'Wieviel': '7'")]
    [InlineData("Item,Ding,Qty\n10,cup,7\n20,jug,7", "'Item' counts the lines", "files.stock-columns=[2, 3]")]
    [InlineData("sku,price\ncup,5", "No heading names the quantity. Add --set \"files.stock-columns=[1, COLUMN]\"")]
    [InlineData("sku,qty\nC-1,7\nJ-1,7", "has none of the orders' SKUs")]
    public void An_unclear_stock_file_is_refused(string stock, params string[] words)
    {
        Save("stock.csv", stock);
        Save("o.csv", "product,time\ncup,08:00\njug,08:00");

        var refusal = Refusal(() => Load($"{InOrders}, demand.orders = o.csv, stock.file = stock.csv"));

        Assert.All(words, expected => Assert.Contains(expected, refusal));
    }

    [Fact]
    public void A_runs_stored_files_keep_the_skus_that_a_users_file_would_merge_or_be_refused_for()
    {
        var files = LoadOrders("sku,time\nx,08:00\nx,08:00\nx,08:00\ny,08:00\ny,08:00\nz,08:00").Files.ToDictionary();
        files["orders.csv"] = files["orders.csv"].Replace("x", "a b").Replace("y", "a\u00A0b").Replace("z", "4E+12");

        Assert.Equal(["a b", "a\u00A0b", "4E+12"], ScenarioLoader.FromFiles(files).Scenario.Bins.Labels);
    }

    [Fact]
    public void Hours_past_24_count_on_for_orders_and_due_times()
    {
        var orders = LoadOrders("sku,time,due\na,01:00:00,26:00:00\nb,49:30:00,50:00:00", InOrders).Scenario.Demand.Listed!;

        Assert.Equal([(0, 25), (48.5, 0.5)], orders.Select(one => (one.At.Seconds / 3600, one.Order!.Allowed!.Value.Seconds / 3600)));
    }
}
