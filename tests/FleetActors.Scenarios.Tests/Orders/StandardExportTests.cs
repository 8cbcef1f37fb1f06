namespace FleetActors.Scenarios.Tests;

/// <summary>The same two orders, under the headings that each system exports: 2 hats and 1 belt, and 3 hats 25 hours later.</summary>
public sealed class StandardExportTests : ScenarioFolder
{
    private const string Shopify = """
        Name,Email,Paid at,Fulfilled at,Total,Created at,Lineitem quantity,Lineitem name,Lineitem price,Lineitem sku,Cancelled at,Id
        #1001,a@b.c,2024-03-13 08:05:00 +0100,2024-03-15 08:00:00 +0100,30.00,2024-03-13 08:00:00 +0100,2,Wool hat,9.00,hat,,5501
        #1001,a@b.c,,,,2024-03-13 08:00:00 +0100,1,Leather belt,12.00,belt,,
        #1002,d@b.c,2024-03-14 09:30:00 +0100,,27.00,2024-03-14 09:00:00 +0100,3,Wool hat,9.00,hat,,5502
        """;

    private const string WooCommerce = """
        Order Number,Order Status,Order Date,Customer Note,Order Total Amount,SKU,Item #,Item Name,Quantity (- Refund),Item Cost
        71,Completed,2024-03-13 08:00,,30,hat,1,Wool hat,2,9
        71,Completed,2024-03-13 08:00,,30,belt,2,Leather belt,1,12
        72,Processing,2024-03-14 09:00,,27,hat,1,Wool hat,3,9
        """;

    private const string WooCommerceWithoutSkus = """
        Order Number,Order Status,Order Date,SKU,Item #,Item Name,Quantity (- Refund),Item Cost
        71,Completed,2024-03-13 08:00,,1,hat,2,9
        71,Completed,2024-03-13 08:00,,2,belt,1,12
        72,Processing,2024-03-14 09:00,,1,hat,3,9
        """;

    private const string Amazon = """
        order-id	order-item-id	purchase-date	payments-date	sku	product-name	quantity-shipped	quantity-purchased	number-of-items
        302-11-1	901	2024-03-13T08:00:00+00:00	2024-03-13T09:00:00+00:00	hat	Wool hat	0	2	1
        302-11-1	902	2024-03-13T08:00:00+00:00	2024-03-13T09:00:00+00:00	belt	Leather belt	0	1	1
        302-11-2	903	2024-03-14T09:00:00+00:00	2024-03-15T09:00:00+00:00	hat	Wool hat	0	3	1
        """;

    private const string AmazonAllOrders = """
        amazon-order-id	merchant-order-id	purchase-date	last-updated-date	order-status	product-name	sku	asin	quantity	purchase-order-number
        302-11-1		Mar 13, 2024 12:00:00 AM PST	2024-03-16T09:00:00Z	Shipped	Wool hat	hat	B01	2
        302-11-1		Mar 13, 2024 12:00:00 AM PST	2024-03-16T09:00:00Z	Shipped	Leather belt	belt	B02	1
        302-11-2		Mar 14, 2024 2:00:00 AM PDT	2024-03-16T09:00:00Z	Shipped	Wool hat	hat	B01	3
        """;

    private const string Odoo = """
        Order Reference,Order Date,Customer,Order Lines/Product,Order Lines/Product/Internal Reference,Order Lines/Quantity,Total
        S00011,2024-03-13 08:00:00,Acme,[hat] Wool hat,hat,2.0,30.0
        ,,,[belt] Leather belt,belt,1.0,
        S00012,2024-03-14 09:00:00,Acme,[hat] Wool hat,hat,3.0,27.0
        """;

    private const string OdooForImport = """
        id,name,date_order,partner_id,order_line/product_id,order_line/product_uom_qty
        __export__.sale_order_11,S00011,2024-03-13 08:00:00,Acme,hat,2.0
        ,,,,belt,1.0
        __export__.sale_order_12,S00012,2024-03-14 09:00:00,Acme,hat,3.0
        """;

    private const string SapTable = """
        MANDT;VBELN;POSNR;MATNR;KWMENG;MEINS;ERDAT;ERZET
        100;0000004711;000010;hat;2,000;ST;20240313;080000
        100;0000004711;000020;belt;1,000;ST;20240313;080000
        100;0000004712;000010;hat;3,000;ST;20240314;090000
        """;

    private const string SapList = """
        List of Sales Orders
        ------------------------------------------------------------------------------------------------
        |Sales Document|Item|Material|Order Quantity (Item)|Sales Unit|Document Date|Created On|Time    |
        |----------------------------------------------------------------------------------------------|
        |4711          |  10|hat     |                    2|EA        |01.03.2024   |13.03.2024|08:00:00|
        |4711          |  20|belt    |                    1|EA        |01.03.2024   |13.03.2024|08:00:00|
        |4712          |  10|hat     |                    3|EA        |01.03.2024   |14.03.2024|09:00:00|
        ------------------------------------------------------------------------------------------------
        """;

    public static TheoryData<string> Exports =>
        [Shopify, WooCommerce, WooCommerceWithoutSkus, Amazon, AmazonAllOrders, Odoo, OdooForImport, SapTable, SapList];

    [Theory]
    [MemberData(nameof(Exports))]
    public void It_is_read_with_no_flags(string export)
    {
        var requests = LoadOrders(export);
        var orders = LoadOrders(export, "fulfilment.mode = orders").Scenario.Demand.Listed!;

        Assert.Equal(["hat", "belt"], requests.Scenario.Bins.Labels);
        Assert.Equal([(0, 1), (0, 2), (90_000, 1)], Requests(requests));
        Assert.Equal([[2, 1], [3]], orders.Select(one => one.Order!.Lines.Select(line => line.Units).ToArray()));
    }

    [Theory]
    [InlineData("latest-delivery-date,earliest-ship-date,latest-ship-date")]
    [InlineData("Payment due,Delivery Date,Requested Delivery Date")]
    [InlineData("支付时间,发货时间,最晚发货时间")]
    [InlineData("Rechnungsdatum,Lieferdatum,Wunschlieferdatum")]
    [InlineData("入金日,出荷日,納期")]
    public void The_due_time_is_told_from_the_other_dates(string headings)
    {
        var csv = $"sku,order date,{headings}\na,2024-03-13 08:00,2024-03-20 08:00,2024-03-13 09:00,2024-03-13 13:00";

        Assert.Equal(SimTime.FromHours(5), LoadOrders(csv, "fulfilment.mode = orders").Scenario.Demand.Listed![0].Order!.Allowed);
    }

    [Theory]
    [InlineData("Handle,Title,SKU,Location,Incoming,Committed,Available,On hand\nh,Hat,hat,Main,9,1,6,7")]
    [InlineData("Handle,Title,Variant SKU,Variant Grams,Variant Inventory Qty\nh,Hat,hat,90,7")]
    [InlineData("ID,Type,SKU,Name,In stock?,Stock,Low stock amount\n4,simple,hat,Hat,1,7,2")]
    [InlineData("seller-sku\tasin\tafn-fulfillable-quantity\nhat\tB01\t7")]
    [InlineData("Name,Internal Reference,Sales Price,Quantity On Hand\nHat,hat,9.0,7.0")]
    [InlineData("Item;Material;Plant;Unrestricted\n10;hat;1000;7")]
    [InlineData("Bin,Product name,Qty\nA-01,hat,7")]
    [InlineData("Artikel-Nr.;Lagerbestand\nhat;7")]
    [InlineData("商品コード,在庫数\nhat,7")]
    public void A_stock_file_is_read_with_no_keys(string stock)
    {
        Save("stock.csv", stock);

        var scenario = Load("fulfilment.mode = orders, stock.file = stock.csv").Scenario;

        Assert.Equal(("hat", 7), (scenario.Bins.Labels.Single(), scenario.Fulfilment!.Stock!.Levels.Single().Units));
    }
}
