using System.Text;

namespace FleetActors.Scenarios.Tests;

public sealed class OrderFileTests : ScenarioFolder
{
    private const string Clean = "sku,qty,date\nÄ,1,2024-03-12 08:00\nb,2,2024-03-12 13:30\nb,1,2024-03-13 08:00\n";
    private const string TwoDays = "sku,date\na,01/02/2024 08:00\na,02/02/2024 08:00\n";

    private static readonly (double, int)[] CleanRequests = [(0, 2), (19_800, 1), (86_400, 1)];

    [Fact]
    public void Bins_are_numbered_by_falling_count_and_ties_by_first_order()
    {
        var loaded = LoadOrders("sku,time\nlate,09:00\nhot,08:30\nearly,08:00\n HOT ,08:00\n");

        Assert.Equal(["HOT", "early", "late"], loaded.Scenario.Bins.Labels);
        Assert.Equal([2, 1, 1], loaded.Scenario.Demand.Popularity);
        Assert.Equal([(0, 2), (0, 1), (1800, 1), (3600, 3)], Requests(loaded));
    }

    [Theory]
    [InlineData("Our, list\n\nSKU ; QTY ; Date ;;\r\n;;\r\n Ä ;1,5; 12.03.2024 08:00\rb;2;12.03.2024 13:30\nB;1;13.03.2024 8:00")]
    [InlineData("Item No.\tDate\tTime\nÄ\t3/12/2024\t8:00 AM\nb\t3/12/2024\t1:30 PM\nb\t3/13/2024 00:00\t08:00:00")]
    [InlineData("sku|timestamp\nb|2024-03-13T09:00+01:00\nÄ|2024-03-12T08:00:00.000Z\nsku|timestamp\nb|2024-03-12T08:30-05:00")]
    [InlineData("sku,note,date\nÄ,5\" nail,12 Mar 2024 8:00\nb, \"x,\ny\" ,12-MAR-24 13:30\nb,,\"March 13, 2024, 8:00\"")]
    [InlineData("sku,date\nÄ,45363.333333\nb,45363.5625\nb,45364.333333", "orders.time-unit=days")]
    [InlineData("sku,date,time\nÄ,45363,08:00\nb,45363,1:30 PM\nb,45364,080000", "orders.time-unit=days")]
    [InlineData("sku;date;time;qty\nÄ;45363;0,333333;１\nb;45363;0,5625;２\nb;45364;0,333333;１", "orders.time-unit=days")]
    [InlineData("s,c,t\nÄ,1,1000\nb,1,20800\nb,1,87400", "orders { sku-column = [s, c], time-column = t, time-unit = seconds }")]
    public void However_it_was_saved_a_file_gives_the_same_requests(string csv, params string[] sets) =>
        Assert.Equal(CleanRequests, Requests(LoadOrders(csv, sets)));

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-32", true)]
    [InlineData("latin1", false)]
    public void Any_encoding_gives_the_same_skus(string name, bool marked)
    {
        var encoding = Encoding.GetEncoding(name);
        var path = Save("o.csv", [.. marked ? encoding.Preamble : [], .. encoding.GetBytes(Clean)]);

        var loaded = ScenarioLoader.Load(null, new() { Orders = path });

        Assert.Equal(["b", "Ä"], loaded.Scenario.Bins.Labels);
        Assert.Equal(name == "latin1", loaded.Notes[0].Contains("taken as windows-1252"));
    }

    [Fact]
    public void A_named_code_page_is_used()
    {
        Save("o.csv", [.. "sku,time\n"u8, 0xC6, .. ",08:00"u8]);

        Assert.Equal(["Ж"], Load("demand.orders = o.csv, files.encoding = windows-1251").Scenario.Bins.Labels);
    }

    [Fact]
    public void A_folder_is_one_stream_and_any_file_can_settle_the_date_order()
    {
        Save("days/1.csv", "sku,date\na,12/03/2024 08:00");
        Save("days/2.TSV", "date\tsku\n13/03/2024 08:00\tA");
        Save("days/README.md", "Not orders.");
        Save("days/._1.csv", [0, 5, 22, 7]);

        Assert.Equal([(0, 1), (86_400, 1)], Requests(Load("demand.orders = days")));
    }

    [Fact]
    public void Dates_that_read_both_ways_need_the_flag()
    {
        Assert.Contains("--date-order day-first", Refusal(() => LoadOrders(TwoDays)));
        Assert.Equal(86_400, Requests(LoadOrders(TwoDays, "orders.date-order=day-first"))[1].Seconds);
        Assert.Equal(31 * 86_400, Requests(LoadOrders(TwoDays, "orders.date-order=month-first"))[1].Seconds);
    }

    [Theory]
    [InlineData("")]
    [InlineData(" 00:00:00")]
    public void Dates_with_no_time_are_spread_over_the_working_hours(string midnight)
    {
        var csv = $"sku,date\na,2024-01-02{midnight}\na,2024-01-01{midnight}\na,2024-01-01{midnight}";

        var loaded = LoadOrders(csv, "orders.working-hours=[9:00, 11:00]");

        Assert.Equal([(0, 1), (3600, 1), (86_400, 1)], Requests(loaded));
        Assert.Contains(loaded.Notes, note => note.Contains("3 lines with no time of day evenly over 09:00 to 11:00"));
    }

    [Fact]
    public void The_notes_say_which_lines_were_skipped_and_why()
    {
        var loaded = LoadOrders(Clean + "c,0,2020-01-01\nc,-3,2020-01-01\n,4,\nc,1,\nc,n/a,2020-01-01", "orders.bad-lines=skip");

        Assert.Equal(CleanRequests, Requests(loaded));
        Assert.Equal(
            ["2 lines with a quantity of zero or less", "1 line with no SKU", "1 line with no time",
                "1 line that could not be read"],
            loaded.Notes.Where(note => note.Contains("Skipped")).Select(note => note["Skipped ".Length..].Split(" (")[0]));
    }

    [Theory]
    [InlineData(Clean + "c,many,2024-03-14", "line 5: the quantity 'many' is not a number")]
    [InlineData(Clean + "c,1,2024-02-30", "line 5: '2024-02-30' is not a date")]
    [InlineData(Clean + "c,1,2024-03-14 25:00", "line 5: '2024-03-14 25:00' is not a date")]
    [InlineData(Clean + "c,1,2024-03-14 08:00Z", "line 5: some times have a time zone")]
    [InlineData(Clean + "c,1,08:00", "line 5: the time is a time-of-day")]
    [InlineData(Clean + "c,d,1,2024-03-14", "line 5: the row has 4 cells")]
    [InlineData(Clean + "\n\"c,1,2024-03-14\nd,1,2024-03-14\n", "line 6: a quote is not closed")]
    [InlineData(Clean + "4.00638E+12,1,2024-03-14", "line 5: a spreadsheet has rounded the SKU")]
    [InlineData(Clean + "c,1,1024-03-14", "mistyped year")]
    [InlineData("sku,date\na,13/01/2024\na,01/13/2024", "line 3: '01/13/2024' is not a date and time in day-first order")]
    [InlineData("sku,time\na,17", "'time' holds plain numbers such as '17'. As times, they need --time-unit")]
    [InlineData("ware,when\na,08:00", "No heading names the SKU. Add --sku-column 1 if it is 'ware'")]
    [InlineData("sku,SKU,time\na,b,08:00", "two columns are named 'sku'")]
    [InlineData("sku,qty,time\na,0,08:00", "holds no line with")]
    [InlineData("PK\u0003\u0004", "save a spreadsheet as CSV")]
    public void What_cannot_be_read_for_certain_is_refused(string csv, string message) =>
        Assert.Contains(message, Refusal(() => LoadOrders(csv)));

    [Fact]
    public void A_file_with_no_line_ends_is_refused_for_its_width() =>
        Assert.Contains("line 1: there are over 16384 cells", Refusal(() => LoadOrders(new string(',', 20_000))));

    [Fact]
    public void The_grid_and_the_duration_fit_the_orders()
    {
        var lines = Enumerable.Range(1, 250).Select(n => $"s{n},{8 + (n % 2)}:00\n");

        var scenario = LoadOrders("sku,time\n" + string.Concat(lines)).Scenario;

        // 25 stacks, the buffer and 6 workstations.
        Assert.Equal((8, 4, 3660), (scenario.Grid.Length, scenario.Grid.Width, scenario.Duration.Seconds));
    }

    [Fact]
    public void Given_sizes_add_unrequested_bins_and_cut_later_orders()
    {
        var loaded = LoadOrders(Clean, "bins.count=4", "duration=24h");

        Assert.Equal([2, 1, 0, 0], loaded.Scenario.Demand.Popularity);
        Assert.Equal(CleanRequests[..2], Requests(loaded));
        Assert.Contains(loaded.Notes, note => note.Contains("Left out 1 of 3 requests"));
        Assert.Contains("needs 2 bins, but bins.count is 1", Refusal(() => LoadOrders(Clean, "bins.count=1")));
    }
}
