using System.Globalization;
using System.Text;
using CsCheck;
using FleetActors.Testing;

namespace FleetActors.Scenarios.Tests;

/// <summary>The same lines give the same orders in any encoding, separator, column order, language and spelling of dates.</summary>
public sealed class OrderFormProperties : ScenarioFolder
{
    /// <summary>A code page, and the headings of the order, SKU, quantity, date and time of day.</summary>
    private static readonly (int CodePage, string Headings)[] Languages =
    [
        (1252, "Order Number,Product Codes,Quantities,Order Date,Order Time"),
        (1252, "Bestellnummer,Artikel-Nr.,Stückzahl,Bestelldatum,Uhrzeit"),
        (1252, "N° de commande,Référence article,Quantité,Date de commande,Heure"),
        (1252, "Nº de pedido,Código de artículo,Cantidad,Fecha del pedido,Hora"),
        (1252, "Numero ordine,Codice prodotto,Quantità,Data ordine,Ora"),
        (1252, "Número do pedido,Código do produto,Quantidade,Data do pedido,Hora"),
        (1252, "Ordernummer,Artikelcode,Aantal,Besteldatum,Tijd"),
        (1252, "Ordrenummer,Varenummer,Antall,Dato,Tid"),
        (1250, "Numer zamówienia,Kod towaru,Ilość,Data zamówienia,Godzina"),
        (1250, "Číslo objednávky,Kód zboží,Množství,Datum,Čas"),
        (1251, "Номер заказа,Артикул,Количество,Дата,Время"),
        (936, "订单编号,商品编码,购买数量,下单日期,下单时间"),
        (950, "訂單編號,商品編號,數量,訂單日期,時間"),
        (932, "注文番号,商品コード,個数,注文日,注文時刻"),
        (949, "주문번호,상품코드,수량,주문일자,시간"),
    ];

    private static readonly (string Date, string Time)[] Spellings =
    [
        ("yyyy-MM-dd", "HH:mm:ss"), ("dd.MM.yyyy", "H:mm"), ("d/M/yyyy", "HH:mm"), ("M/d/yy", "h:mm tt"), ("d MMM yyyy", "HH'h'mm"),
        ("yyyyMMdd", "HHmmss"), ("yyyy/M/d", "H:mm:ss"), ("d. 'März' yyyy", "H:mm 'Uhr'"), ("d 'de marzo de' yyyy", "H:mm"),
        ("yyyy年M月d日", "H時m分"), ("yyyy년 M월 d일", "H:mm"), ("'令和6年'M月d日'(火)'", "H:mm"),
    ];

    private static readonly Func<string, string>[] Styles =
        [text => text, text => text.ToUpperInvariant(), text => text.Replace(" ", ""), text => text.ToLowerInvariant().Replace(' ', '_')];

    private static readonly Gen<(int Minute, int Sku, int Units)[]> Lines =
        Gen.Select(Gen.Int[0, 40].Select(step => step * 173), Gen.Int[1, 6], Gen.Int[1, 9]).Array[2, 12];

    [Fact]
    public void Any_form_gives_the_same_orders_or_a_refusal_that_names_the_cause()
    {
        var read = 0;

        Gen.Select(Lines, Gen.Int).ForAll(300, one =>
        {
            var (lines, random) = (one.Item1, new Random(one.Item2));
            var mode = random.Next(2) == 0 ? "fulfilment.mode = orders" : "fulfilment.mode = requests";
            var clean = "order,sku,quantity,timestamp\n" + string.Concat(lines.Select(line =>
                $"N{line.Minute},P-{line.Sku},{line.Units},{TimeOf(line.Minute).ToString("s", CultureInfo.InvariantCulture)}\n"));
            var (bytes, text, isAmbiguous) = Rewritten(lines, random);
            var varied = () => ScenarioLoader.Load(null, new() { Orders = Save("varied.csv", bytes), Sets = [mode] });

            if (Record.Exception(varied) is { } refusal)
            {
                Assert.True(isAmbiguous && refusal.Message.Contains("--date-order"), $"{refusal.Message}\n{text}");
                return;
            }

            read++;
            Assert.True(LoadOrders(clean, mode).Files["orders.csv"] == varied().Files["orders.csv"], text);
        });

        Assert.InRange(read, 270, 299);
    }

    /// <summary>From 10 to 15 March, so that only some files settle the order of day and month. None is at midnight.</summary>
    private static DateTime TimeOf(int minute) => new DateTime(2024, 3, 10, 7, 1, 0).AddMinutes(minute);

    private static (byte[] Bytes, string Text, bool IsAmbiguous) Rewritten((int Minute, int Sku, int Units)[] lines, Random random)
    {
        T Pick<T>(params T[] items) => items[random.Next(items.Length)];
        var (codePage, headings) = Pick(Languages);
        var (date, time) = Pick(Spellings);
        var separator = Pick(",", ";", "\t", "|");
        var inOneCell = time != "HHmmss" && random.Next(2) == 0;
        int[] columns = [.. Enumerable.Range(0, inOneCell ? 4 : 5)];
        random.Shuffle(columns);
        string Format(int minute, string format) => TimeOf(minute).ToString(format, CultureInfo.InvariantCulture);
        string Row(string[] cells) => string.Join(separator, columns.Select(column => cells[column]));
        var text = string.Join(Pick("\n", "\r\n"), lines
            .Select(line => Row([$"N{line.Minute}", $"P-{line.Sku}", $"{line.Units}",
                Format(line.Minute, inOneCell ? $"{date} {time}" : date), Format(line.Minute, time)]))
            .Prepend(Row(Pick(Styles)(headings).Split(','))));

        var legacy = CodePagesEncodingProvider.Instance.GetEncoding(codePage)!;
        var encoding = Pick(Encoding.UTF8, Encoding.Unicode, legacy.GetString(legacy.GetBytes(text)) == text ? legacy : Encoding.UTF8);
        byte[] mark = encoding == Encoding.UTF8 && random.Next(2) == 0 ? [] : encoding.GetPreamble();
        return ([.. mark, .. encoding.GetBytes(text)], text, date is "d/M/yyyy" or "M/d/yy");
    }
}
