using System.IO.Hashing;
using System.Runtime.CompilerServices;
using System.Text;
using MemoryPack;
using static FleetActors.Testing.ExampleEvents;

namespace FleetActors.Analysis.Tests;

/// <summary>Events that name an order, a SKU or a quantity, wherever events go.</summary>
public class OrderEventTests
{
    private static readonly SimEvent Opening = SimEvent.Setup(ExampleEvents.Setup with { HasOrders = true });

    private static readonly SimEvent[] OneOrder =
    [
        SimEvent.Filled(new BinId(4), new SkuId(9), quantity: null),
        SimEvent.Filled(new BinId(3), new SkuId(8), quantity: 0),
        SimEvent.Ordered(new OrderId(7), due: S(7200)).When(1),
        SimEvent.Line(new OrderId(7), new SkuId(9), 300).When(1),
        SimEvent.Picked(new Goods(new OrderId(7), new SkuId(9), 300), new BinId(4), Station, start: S(50)).When(60),
        SimEvent.Shipped(new OrderId(7)).When(60),
    ];

    [Fact]
    public void They_make_no_other_event_larger() => Assert.Equal(56, Unsafe.SizeOf<SimEvent>());

    [Fact]
    public void They_come_back_from_the_journal()
    {
        var encoder = new EventEncoder();
        Array.ForEach([Opening, .. OneOrder], e => encoder.Add(e));

        var events = new EventDecoder().CheckedEvents(encoder.TakeRow());

        Assert.True(((Setup)events[0].Detail!).HasOrders);
        Assert.Equal<SimEvent[]>(OneOrder, [.. events[1..]]);
    }

    [Fact]
    public void They_travel_between_nodes() =>
        Assert.Equal<SimEvent[]>(OneOrder, MemoryPackSerializer.Deserialize<SimEvent[]>(MemoryPackSerializer.Serialize(OneOrder)));

    [Fact]
    public void Only_they_add_to_the_digest_beyond_44_bytes()
    {
        byte[] idle = [.. new byte[42], 17, 0];
        byte[] line = [.. new byte[42], 32, 0, 3, 0, 0, 0, 7, 0, 0, 0, 9, 0, 0, 0, 5, 0, 0, 0];
        var digest = new EventDigest();

        digest.Add(SimEvent.Idle(new RobotId(0)));
        digest.Add(SimEvent.Line(new OrderId(7), new SkuId(9), 5));

        Assert.Equal(Convert.ToHexStringLower(XxHash128.Hash([.. idle, .. line])), digest.ToHex());
    }

    [Fact]
    public void Each_is_a_json_line() => Assert.Equal(
        [
            """{"t":0.0,"kind":"filled","bin":4,"sku":9,"quantity":null}""",
            """{"t":0.0,"kind":"filled","bin":3,"sku":8,"quantity":0}""",
            """{"t":1.0,"kind":"ordered","order":7,"due":7200.0}""",
            """{"t":1.0,"kind":"line","order":7,"sku":9,"quantity":300}""",
            """{"t":60.0,"kind":"picked","order":7,"bin":4,"sku":9,"quantity":300,"at":[0,0],"start":50.0}""",
            """{"t":60.0,"kind":"shipped","order":7}""",
        ],
        Lines(stream => EventsJsonLines.Write([OneOrder], stream)));

    [Fact]
    public void A_table_has_their_columns_only_in_a_run_with_orders()
    {
        var without = Table([SimEvent.Setup(ExampleEvents.Setup)]);
        var with = Table([Opening, .. OneOrder]);

        Assert.EndsWith(",due,phase", without[0]);
        Assert.Equal(without[0] + ",sku,quantity,order", with[0]);
        Assert.EndsWith(",9,300,7", with[^2]);
    }

    private static string[] Table(SimEvent[] events) => Lines(stream =>
    {
        using var csv = new CsvOutput(stream);
        EventsTable.Write([events], csv);
    });

    private static string[] Lines(Action<Stream> write)
    {
        using var stream = new MemoryStream();
        write(stream);
        return Encoding.UTF8.GetString(stream.ToArray()).ReplaceLineEndings("\n").TrimEnd().Split('\n');
    }
}
