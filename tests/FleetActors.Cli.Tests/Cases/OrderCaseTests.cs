using System.Text;
using System.Text.Json;
using FleetActors.Scenarios;

namespace FleetActors.Cli.Tests;

/// <summary>Order files in the shapes of public exports, with the results in orders/expected.json, and a second of each kind.</summary>
public sealed class OrderCaseTests : InputFolder
{
    private static readonly string Folder = Checkout.PathOf("tests/FleetActors.Cli.Tests/Cases/orders");
    private static readonly JsonElement Expected = JsonElement.Parse(File.ReadAllText(Path.Combine(Folder, "expected.json")));

    public static TheoryData<string> Files => [.. Expected.EnumerateObject().Select(one => one.Name)];

    [Theory]
    [MemberData(nameof(Files))]
    public void Each_case_gives_its_right_result(string file)
    {
        var right = Expected.GetProperty(file);
        LoadedScenario Read() => Orders(Path.Combine(Folder, file), string.Join(' ', right.GetProperty("flags").EnumerateArray()));

        if (file == "number-offered-as-time.csv")
        {
            // Its dates are read unasked: from 1 July 09:12 to 3 July 16:55.
            Assert.Equal((5, 3, 200_580), Counts(Read()));
        }
        else if (right.TryGetProperty("refused", out var words))
        {
            Assert.Contains(words.GetString()!, Refusal(Read));
        }
        else
        {
            var (requests, skus, span) = Counts(Read());
            Assert.Equal((right.GetProperty("requests").GetInt32(), right.GetProperty("skus").GetInt32()), (requests, skus));
            Assert.Equal(right.GetProperty("span_s").Deserialize<double?>() ?? span, span);
        }
    }

    [Theory]
    [InlineData("Beleg-Kopf|Artikel|Zeitpunkt\nK7|a|2025-01-13 07:00\nK8|b|2025-01-13 09:00\nK7|c|\nK8|a|", 4, 3, 7200)]
    [InlineData("品番,受注数,受注日時\na,3,2025/1/13 7:00\nb,0,2025/1/13 8:00\nc,-1,2025/1/13 8:30\nc,2,2025/1/13 9:00", 2, 2, 7200)]
    [InlineData("Nr;Ding;Buchungsdatum\n1700000001;a;13.01.2025 07:00\n1700000002;b;13.01.2025 09:00", 2, 2, 7200, "--sku-column 2")]
    [InlineData("ProductCodes,OrderedOn\na,2025-01-13 07:00\nb,2025-01-13 09:00", 2, 2, 7200)]
    [InlineData("sku,Posting dates (local)\na,2025-01-13 07:00\nb,2025-01-14 07:00", 2, 2, 86_400)]
    [InlineData("Uhrzeit;Buchungsdatum;Artikel\n23:00;13.01.2025;a\n01:00;14.01.2025;b", 2, 2, 7200)]
    [InlineData("date,Scan time,sku\n2025-01-13,23:00,a\n2025-01-14,01:00,b", 2, 2, 7200)]
    [InlineData("Order,Item No,Product Name,Time\n7,2,Cup,07:00\n8,1,Jug,09:00\n7,1,Pot,07:00", 3, 3, 7200)]
    [InlineData("sku,time\nA\u202F1,07:00\nA 1,08:00\nA\u200B 1,08:30\nCafe\u0301,08:45\nCafé,09:00", 5, 2, 7200)]
    public void A_second_case_is_read(string text, int requests, int skus, double span, string flags = "") =>
        Assert.Equal((requests, skus, span), Counts(Orders(Save("o.csv", text), flags)));

    [Theory]
    [InlineData("sku,Kogus\na,20\nb,0\nc,5", "", "--quantity-column 2")]
    [InlineData("a;07:00;13.01.2025\nb;09:00;14.01.2025", "--sku-column 1", "--time-column 3,2")]
    [InlineData("sku,doc,x\na,1700000001,13.01.2025\nb,1700000002,14.01.2025", "", "--time-column 3.")]
    [InlineData("sku;time\na;07:00\nb;08:00\n\0\0\0\0\0\0c;09:00", "", "line 4: there is a NUL")]
    public void A_second_case_is_refused(string text, string flags, string words) =>
        Assert.Contains(words, Refusal(() => Orders(Save("o.csv", text), flags)));

    [Fact]
    public void A_refusal_shows_the_last_of_many_headings()
    {
        var header = string.Join(',', Enumerable.Range(1, 120).Select(n => $"Field{n}"));

        Assert.Contains("120  'Field120': '120'", Refusal(() => Orders(Save("o.csv", $"{header}\n{header.Replace("Field", "")}"))));
    }

    [Fact]
    public void A_file_that_was_continued_in_another_encoding_has_each_sku_once()
    {
        byte[] bytes = [.. "\uFEFFsku,time\nSüß,07:00\n"u8, .. Encoding.Latin1.GetBytes("Süß,08:00\nÖl,08:30\nSüß,09:00")];

        Assert.All([bytes, bytes[3..]], file => Assert.Equal(["Süß", "Öl"], Orders(Save("o.csv", file)).Scenario.Bins.Labels));
    }

    private static (int Requests, int Skus, double Span) Counts(LoadedScenario loaded)
    {
        var requests = loaded.Scenario.Demand.Listed!;
        return (requests.Length, loaded.Scenario.Bins.Labels.Count, (requests[^1].At - requests[0].At).Seconds);
    }
}
