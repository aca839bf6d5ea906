using System.Text;

namespace Junctions.Formats.Text;

/// <summary>
/// Unicode's composition for the alphabets of Europe and Vietnam. <see cref="string.Normalize()"/> needs ICU, and does nothing in
/// the tool, which runs without it.
/// </summary>
internal static class Accents
{
    /// <summary>Joins accents to their letters, so that names match however they were typed.</summary>
    public static string Join(string text)
    {
        if (!text.AsSpan().ContainsAnyInRange('\u0300', '\u0328'))
        {
            return text;
        }

        var joined = new StringBuilder(text.Length);
        foreach (var letter in text)
        {
            var (plain, accented) = Takers(letter);
            if (joined.Length > 0 && plain.IndexOf(joined[^1]) is >= 0 and var index)
            {
                joined[^1] = accented[index];
            }
            else
            {
                joined.Append(letter);
            }
        }

        return joined.ToString();
    }

    private static (string Plain, string Accented) Takers(char accent) => accent switch
    {
        '\u0300' => ("AEIOUaeiouЕИеиÂâĂăÊêÔôƠơƯưYy", "ÀÈÌÒÙàèìòùЀЍѐѝẦầẰằỀềỒồỜờỪừỲỳ"),
        '\u0301' => ("AEIOUYaeiouyCcLlNnRrSsZzΑΕΗΙΟΥΩϊαεηιϋουωГКгкÂâĂăÊêÔôƠơƯư", "ÁÉÍÓÚÝáéíóúýĆćĹĺŃńŔŕŚśŹźΆΈΉΊΌΎΏΐάέήίΰόύώЃЌѓќẤấẮắẾếỐốỚớỨứ"),
        '\u0302' => ("AEIOUaeiouCcGgHhJjSsWwYyẠạẸẹỌọ", "ÂÊÎÔÛâêîôûĈĉĜĝĤĥĴĵŜŝŴŵŶŷẬậỆệỘộ"),
        '\u0303' => ("ANOanoIiUuÂâĂăEeÊêÔôƠơƯưYy", "ÃÑÕãñõĨĩŨũẪẫẴẵẼẽỄễỖỗỠỡỮữỸỹ"),
        '\u0304' => ("AaEeIiOoUu", "ĀāĒēĪīŌōŪū"),
        '\u0306' => ("AaEeGgIiOoUuУИиуẠạ", "ĂăĔĕĞğĬĭŎŏŬŭЎЙйўẶặ"),
        '\u0307' => ("CcEeGgIZz", "ĊċĖėĠġİŻż"),
        '\u0308' => ("AEIOUaeiouyYΙΥιυЕІеі", "ÄËÏÖÜäëïöüÿŸΪΫϊϋЁЇёї"),
        '\u0309' => ("AaÂâĂăEeÊêIiOoÔôƠơUuƯưYy", "ẢảẨẩẲẳẺẻỂểỈỉỎỏỔổỞởỦủỬửỶỷ"),
        '\u030A' => ("AaUu", "ÅåŮů"),
        '\u030B' => ("OoUu", "ŐőŰű"),
        '\u030C' => ("CcDdEeLlNnRrSsTtZz", "ČčĎďĚěĽľŇňŘřŠšŤťŽž"),
        '\u031B' => ("OoUu", "ƠơƯư"),
        '\u0323' => ("AaEeIiOoƠơUuƯưYy", "ẠạẸẹỊịỌọỢợỤụỰựỴỵ"),
        '\u0326' => ("SsTt", "ȘșȚț"),
        '\u0327' => ("CcGgKkLlNnRrSsTt", "ÇçĢģĶķĻļŅņŖŗŞşŢţ"),
        '\u0328' => ("AaEeIiUu", "ĄąĘęĮįŲų"),
        _ => ("", ""),
    };
}
