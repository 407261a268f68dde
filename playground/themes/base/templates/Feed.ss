<?xml version="1.0" encoding="UTF-8"?>
<rss version="2.0">
  <channel>
    <title>Fennel &amp; Salt</title>
    <link>$Link</link>
    <description><%t News.INTRO "What has come in, what is on the fire, and what is coming up." %></description>
    <language>$ContentLocale</language>
    <% loop $Items %>
    <item>
      <title>$Title.XML</title>
      <link>$Link</link>
      <guid>$Link</guid>
      <pubDate>$Date.Rfc822</pubDate>
      <description>$Content.CDATA</description>
    </item>
    <% end_loop %>
  </channel>
</rss>
