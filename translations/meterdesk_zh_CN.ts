<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN" sourcelanguage="en">
<context>
    <name>md::Text</name>
    <message>
        <source>Language</source>
        <translation>语言</translation>
    </message>
    <message>
        <source>Show this help</source>
        <translation>显示此帮助</translation>
    </message>
    <message>
        <source>Show the version</source>
        <translation>显示版本</translation>
    </message>
    <message>
        <source>--%1 takes one of %2, not “%3”.</source>
        <translation>--%1 应为 %2 之一，而不是“%3”。</translation>
    </message>
    <message>
        <source>There is no option %1 here. See --help.</source>
        <translation>此处没有选项 %1。请查看 --help。</translation>
    </message>
    <message>
        <source>%1 takes no value.</source>
        <translation>%1 不带值。</translation>
    </message>
    <message>
        <source>%1 needs a value: %2.</source>
        <translation>%1 需要一个值：%2。</translation>
    </message>
    <message>
        <source>--%1 takes a whole number from %2 to %3, not “%4”.</source>
        <translation>--%1 应为 %2 至 %3 的整数，而不是“%4”。</translation>
    </message>
    <message>
        <source>a comma, a straight quote or a closing bracket is missing</source>
        <translation>缺少逗号、半角引号或右括号</translation>
    </message>
    <message>
        <source>a colon is missing</source>
        <translation>缺少冒号</translation>
    </message>
    <message>
        <source>there is a comma too many</source>
        <translation>多了一个逗号</translation>
    </message>
    <message>
        <source>a closing quote is missing</source>
        <translation>缺少右引号</translation>
    </message>
    <message>
        <source>there is text after the end</source>
        <translation>结尾之后还有多余内容</translation>
    </message>
    <message>
        <source>brackets are nested too deeply</source>
        <translation>括号嵌套过深</translation>
    </message>
    <message>
        <source>a value is missing or misspelt</source>
        <translation>缺少值或拼写有误</translation>
    </message>
    <message>
        <source>%1: the file is empty.</source>
        <translation>%1：文件为空。</translation>
    </message>
    <message>
        <source>%1, line %2, column %3: not valid JSON; %4.</source>
        <translation>%1，第 %2 行第 %3 列：JSON 无效，%4。</translation>
    </message>
    <message>
        <source>version %1 needs a newer MeterDesk.</source>
        <translation>版本 %1 需要更新的 MeterDesk。</translation>
    </message>
    <message>
        <source>an object in { }</source>
        <translation>用 { } 括起的对象</translation>
    </message>
    <message>
        <source>a list in [ ]</source>
        <translation>用 [ ] 括起的列表</translation>
    </message>
    <message>
        <source>unknown key. The keys here are %1.</source>
        <translation>未知的键。此处可用的键为 %1。</translation>
    </message>
    <message>
        <source>text in quotes</source>
        <translation>带引号的文本</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true 或 false</translation>
    </message>
    <message>
        <source>a whole number from %1 to %2</source>
        <translation>%1 至 %2 的整数</translation>
    </message>
    <message>
        <source>%1, at %2: %3</source>
        <translation>%1，位置 %2：%3</translation>
    </message>
    <message>
        <source>missing; expected %1.</source>
        <translation>缺少此项，应为%1。</translation>
    </message>
    <message>
        <source>expected %1, found %2.</source>
        <translation>应为%1，实际为 %2。</translation>
    </message>
    <message>
        <source>“%1” is not one of %2.</source>
        <translation>“%1”不是 %2 之一。</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>数字</translation>
    </message>
    <message>
        <source>only text has a length; other types imply theirs.</source>
        <translation>只有文本需要给出长度，其他类型的长度是固定的。</translation>
    </message>
    <message>
        <source>only whole numbers and bool in a register can be bit fields.</source>
        <translation>只有寄存器中的整数和 bool 可以作为位段。</translation>
    </message>
    <message>
        <source>the first and the last, such as [4, 7]</source>
        <translation>起止值，例如 [4, 7]</translation>
    </message>
    <message>
        <source>coils and discrete inputs have the type bool.</source>
        <translation>线圈和离散输入的类型应为 bool。</translation>
    </message>
    <message>
        <source>a digit pattern needs a BCD type and one # for each digit.</source>
        <translation>数字模板需要 BCD 类型，且每位数字对应一个 #。</translation>
    </message>
    <message>
        <source>the scale cannot be 0.</source>
        <translation>系数不能为 0。</translation>
    </message>
    <message>
        <source>no value of this type lies between min and max.</source>
        <translation>min 与 max 之间没有该类型的值。</translation>
    </message>
    <message>
        <source>%1 is used twice.</source>
        <translation>%1 重复。</translation>
    </message>
    <message>
        <source>an enum needs a whole-number type with no scale or offset.</source>
        <translation>枚举需要整数类型，且不能带系数或偏移量。</translation>
    </message>
    <message>
        <source>only plain holding registers and coils can be written.</source>
        <translation>只有普通的保持寄存器和线圈可以写入。</translation>
    </message>
    <message>
        <source>a bit field must be readable, so that a write can keep the other bits.</source>
        <translation>位段必须可读，写入时才能保留其他位。</translation>
    </message>
    <message>
        <source>This starts, stops or switches plant.</source>
        <translation>此操作会启动、停止或切换现场设备。</translation>
    </message>
    <message>
        <source>Not confirmed by the manual.</source>
        <translation>手册中未能证实。</translation>
    </message>
    <message>
        <source>an id has 1 to 100 characters, with no spaces, quotes, brackets or , ; = @ /.</source>
        <translation>ID 应为 1 至 100 个字符，不能包含空格、引号、括号或 , ; = @ /。</translation>
    </message>
    <message>
        <source>%1 · %2</source>
        <translation>%1 · %2</translation>
    </message>
    <message>
        <source>the repeats run past address 65535.</source>
        <translation>重复项超出了地址 65535。</translation>
    </message>
    <message>
        <source>a device id has up to 64 letters, digits, dots, dashes or underscores.</source>
        <translation>设备 ID 最多 64 个字符，只能包含字母、数字、点、短横线和下划线。</translation>
    </message>
    <message>
        <source>a profile can have at most %1 parameters.</source>
        <translation>一个设备描述文件最多包含 %1 个参数。</translation>
    </message>
    <message>
        <source>at least one parameter</source>
        <translation>至少一个参数</translation>
    </message>
    <message>
        <source>Measurements</source>
        <translation>测量值</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>设置</translation>
    </message>
    <message>
        <source>a locked parameter needs an unlock sequence under “device”.</source>
        <translation>带锁的参数需要在“device”下给出解锁序列。</translation>
    </message>
    <message>
        <source>no read that the device allows covers this parameter.</source>
        <translation>设备允许的读取范围都不包含此参数。</translation>
    </message>
    <message>
        <source>there is no readable parameter “%1”.</source>
        <translation>没有可读的参数“%1”。</translation>
    </message>
    <message>
        <source>“%1” must be a number in a register.</source>
        <translation>“%1”必须是寄存器中的数值。</translation>
    </message>
    <message>
        <source>a profile can have at most %1 tiles.</source>
        <translation>一个设备描述文件最多包含 %1 个显示块。</translation>
    </message>
    <message>
        <source>%1: there is no such file.</source>
        <translation>%1：文件不存在。</translation>
    </message>
    <message>
        <source>%1: this is a folder or a device, not a file.</source>
        <translation>%1：这是文件夹或设备，不是文件。</translation>
    </message>
    <message>
        <source>%1: the file is larger than the limit of %2 MiB.</source>
        <translation>%1：文件超过 %2 MiB 的大小上限。</translation>
    </message>
    <message>
        <source>%1: cannot read the file (%2).</source>
        <translation>%1：无法读取文件（%2）。</translation>
    </message>
    <message>
        <source>%1, line %2: the text is not UTF-8, UTF-16 or GBK. Save the file as UTF-8.</source>
        <translation>%1，第 %2 行：文本不是 UTF-8、UTF-16 或 GBK 编码。请另存为 UTF-8。</translation>
    </message>
    <message>
        <source>%1: cannot save the file (%2).</source>
        <translation>%1：无法保存文件（%2）。</translation>
    </message>
    <message>
        <source>Illegal function. Check the device type, and whether the value is a holding or an input register.</source>
        <translation>非法功能码。请检查设备型号，以及该值是保持寄存器还是输入寄存器。</translation>
    </message>
    <message>
        <source>Illegal data address. Check the device type, and that addresses count from 0.</source>
        <translation>非法数据地址。请检查设备型号，并确认地址从 0 开始计。</translation>
    </message>
    <message>
        <source>Illegal data value. The device does not take this value or this many registers.</source>
        <translation>非法数据值。设备不接受该值或该寄存器数量。</translation>
    </message>
    <message>
        <source>Device failure. The device could not do it; check that it is not locked or faulty.</source>
        <translation>设备故障，未能执行。请检查设备是否被锁定或损坏。</translation>
    </message>
    <message>
        <source>Acknowledge. The device is still working on it; try again shortly.</source>
        <translation>请求已受理，设备仍在处理，请稍后再试。</translation>
    </message>
    <message>
        <source>Device busy. Try again, or poll less often.</source>
        <translation>设备忙。请重试，或降低轮询频率。</translation>
    </message>
    <message>
        <source>Negative acknowledge. The device cannot do this in its present state.</source>
        <translation>否定应答。设备在当前状态下无法执行。</translation>
    </message>
    <message>
        <source>Memory parity error. The device&apos;s memory may be faulty; restart it.</source>
        <translation>存储器奇偶校验错误。设备存储器可能有故障，请重启设备。</translation>
    </message>
    <message>
        <source>The gateway has no path to this unit. Check the unit address and the gateway&apos;s routing.</source>
        <translation>网关没有通往该从站的路径。请检查从站地址和网关的路由设置。</translation>
    </message>
    <message>
        <source>The unit did not answer the gateway. Check its power, address and the gateway&apos;s baud rate.</source>
        <translation>从站没有应答网关。请检查从站的电源、地址和网关的波特率。</translation>
    </message>
    <message>
        <source>This code is the maker&apos;s own; see the device&apos;s manual.</source>
        <translation>这是厂家自定义的异常码，请查阅设备手册。</translation>
    </message>
    <message>
        <source>Give a serial port or tcp://HOST:PORT.</source>
        <translation>请给出串口或 tcp://主机:端口。</translation>
    </message>
    <message>
        <source>“%1” is not a network address. Write tcp://HOST:PORT, with an IPv6 host in brackets.</source>
        <translation>“%1”不是网络地址。请写成 tcp://主机:端口，IPv6 地址须加方括号。</translation>
    </message>
    <message>
        <source>Changed over to tolerant framing.</source>
        <translation>已切换到容错分帧。</translation>
    </message>
    <message>
        <source>%1 refused the connection. Check the port number (usually 502), and that the device is a TCP server with a connection free.</source>
        <translation>%1 拒绝连接。请检查端口号（通常为 502），并确认设备工作在 TCP 服务器模式且有空闲连接。</translation>
    </message>
    <message>
        <source>The host of %1 was not found. Check its name, or use its IP address.</source>
        <translation>找不到 %1 的主机。请检查主机名，或改用 IP 地址。</translation>
    </message>
    <message>
        <source>%1 closed the connection. Check that no other program holds its only connection.</source>
        <translation>%1 关闭了连接。请确认没有其他程序占用它唯一的连接。</translation>
    </message>
    <message>
        <source>%1 does not accept a connection. Check the IP address, the cable and any firewall.</source>
        <translation>%1 未接受连接。请检查 IP 地址、网线和防火墙。</translation>
    </message>
    <message>
        <source>The connection to %1 failed (%2). Check the network and the IP address.</source>
        <translation>连接 %1 失败（%2）。请检查网络和 IP 地址。</translation>
    </message>
    <message>
        <source>The port %1 was lost. Plug the adapter in again.</source>
        <translation>串口 %1 已丢失。请重新插入转换器。</translation>
    </message>
    <message>
        <source>%1 is now another adapter. Plug in the usual one, or choose the port again.</source>
        <translation>%1 现在是另一个转换器。请插入原来的转换器，或重新选择串口。</translation>
    </message>
    <message>
        <source>The connection to %1 was lost.</source>
        <translation>与 %1 的连接已中断。</translation>
    </message>
    <message>
        <source>The port %1 does not exist. Plug in the adapter, or check the port&apos;s name.</source>
        <translation>串口 %1 不存在。请插入转换器，或检查串口名称。</translation>
    </message>
    <message>
        <source>%1 cannot be opened as a serial port with these settings (%2). Check the port, baud rate and parity.</source>
        <translation>无法按当前参数将 %1 作为串口打开（%2）。请检查串口、波特率和校验位。</translation>
    </message>
    <message>
        <source>No permission to use %1. Add yourself to the dialout group (sudo usermod -aG dialout $USER), then log in again.</source>
        <translation>没有使用 %1 的权限。请把自己加入 dialout 组（sudo usermod -aG dialout $USER），然后重新登录。</translation>
    </message>
    <message>
        <source>The port %1 is busy. Close the other program that is using it.</source>
        <translation>串口 %1 被占用。请关闭正在使用它的其他程序。</translation>
    </message>
    <message>
        <source>Request</source>
        <translation>请求</translation>
    </message>
    <message>
        <source>Probe</source>
        <translation>探测</translation>
    </message>
    <message>
        <source>Reply</source>
        <translation>应答</translation>
    </message>
    <message>
        <source>Exception</source>
        <translation>异常应答</translation>
    </message>
    <message>
        <source>Timeout</source>
        <translation>超时</translation>
    </message>
    <message>
        <source>Echo</source>
        <translation>回显</translation>
    </message>
    <message>
        <source>Stray bytes</source>
        <translation>杂散字节</translation>
    </message>
    <message>
        <source>Late reply</source>
        <translation>迟到的应答</translation>
    </message>
    <message>
        <source>Unrequested frame</source>
        <translation>未经请求的帧</translation>
    </message>
    <message>
        <source>Bad checksum</source>
        <translation>校验错误</translation>
    </message>
    <message>
        <source>Cut reply</source>
        <translation>应答不完整</translation>
    </message>
    <message>
        <source>Wrong unit</source>
        <translation>从站地址不符</translation>
    </message>
    <message>
        <source>Wrong function</source>
        <translation>功能码不符</translation>
    </message>
    <message>
        <source>Wrong byte count</source>
        <translation>字节数不符</translation>
    </message>
    <message>
        <source>Wrong confirmation</source>
        <translation>写入确认不符</translation>
    </message>
    <message>
        <source>The device refuses some requests: check the device type.</source>
        <translation>设备拒绝了部分请求：请检查设备型号。</translation>
    </message>
    <message>
        <source>Some requests get no reply: check the wiring and termination, or set a pause between requests.</source>
        <translation>部分请求没有应答：请检查接线和终端电阻，或设置请求间隔。</translation>
    </message>
    <message>
        <source>The adapter echoes each request. That is handled; nothing needs doing.</source>
        <translation>转换器会回显每个请求。程序已自动处理，无需操作。</translation>
    </message>
    <message>
        <source>Stray bytes arrive: check baud rate, parity, framing, bias resistors and that A and B are not swapped.</source>
        <translation>收到杂散字节：请检查波特率、校验位、帧格式、偏置电阻，以及 A、B 线是否接反。</translation>
    </message>
    <message>
        <source>Replies come after the timeout: raise the timeout.</source>
        <translation>应答在超时之后才到：请加大超时时间。</translation>
    </message>
    <message>
        <source>Frames arrive unasked: switch off the device&apos;s push mode, or remove the second master.</source>
        <translation>收到未经请求的帧：请关闭设备的主动上传，或移除另一个主站。</translation>
    </message>
    <message>
        <source>Replies have bad checksums: check baud rate, parity and termination.</source>
        <translation>应答校验错误：请检查波特率、校验位和终端电阻。</translation>
    </message>
    <message>
        <source>Replies break off: check the cable and the adapter, or raise the timeout.</source>
        <translation>应答中途中断：请检查线缆和转换器，或加大超时时间。</translation>
    </message>
    <message>
        <source>Replies do not fit their requests: look for a second master, or two devices on one address.</source>
        <translation>应答与请求不符：请检查是否有另一个主站，或两台设备使用了同一地址。</translation>
    </message>
    <message>
        <source>%1 ×%2</source>
        <translation>%1 ×%2</translation>
    </message>
    <message>
        <source>No reply at all: check power, unit address, baud rate and that A and B are not swapped.</source>
        <translation>完全没有应答：请检查电源、从站地址、波特率，以及 A、B 线是否接反。</translation>
    </message>
    <message>
        <source>No problems.</source>
        <translation>未发现问题。</translation>
    </message>
    <message>
        <source>Allowed: %1.</source>
        <translation>允许值：%1。</translation>
    </message>
    <message>
        <source>“%1” does not fit.</source>
        <translation>“%1”无法存入该参数。</translation>
    </message>
    <message>
        <source>%1 has more digits than the register can hold. The nearest value is %2.</source>
        <translation>%1 的位数超出寄存器的精度，最接近的值是 %2。</translation>
    </message>
    <message>
        <source>%1 is not one of the choices.</source>
        <translation>%1 不是可选值。</translation>
    </message>
    <message>
        <source>%1 is out of range.</source>
        <translation>%1 超出范围。</translation>
    </message>
    <message>
        <source>%1 lies between the steps %2 and %3.</source>
        <translation>%1 介于相邻的可设值 %2 和 %3 之间。</translation>
    </message>
    <message>
        <source>%1 is the device&apos;s code for “%2”.</source>
        <translation>%1 是设备表示“%2”的代码。</translation>
    </message>
    <message>
        <source>This is the wrong kind of value.</source>
        <translation>值的类型不对。</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>on (1) or off (0)</source>
        <translation>开（1）或关（0）</translation>
    </message>
    <message>
        <source>up to %1 ASCII characters</source>
        <translation>最多 %1 个 ASCII 字符</translation>
    </message>
    <message>
        <source>any number</source>
        <translation>任意数值</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 至 %2</translation>
    </message>
    <message>
        <source>%1 in steps of %2</source>
        <translation>%1，步长 %2</translation>
    </message>
    <message>
        <source>%1 has no parameter “%2”.</source>
        <translation>%1 没有参数“%2”。</translation>
    </message>
    <message>
        <source>Did you mean %1?</source>
        <translation>是否指 %1？</translation>
    </message>
    <message>
        <source>Good</source>
        <translation>正常</translation>
    </message>
    <message>
        <source>Over range</source>
        <translation>超量程</translation>
    </message>
    <message>
        <source>Under range</source>
        <translation>低于量程</translation>
    </message>
    <message>
        <source>Sensor fault</source>
        <translation>传感器故障</translation>
    </message>
    <message>
        <source>Not applicable</source>
        <translation>不适用</translation>
    </message>
    <message>
        <source>Held</source>
        <translation>已保持</translation>
    </message>
    <message>
        <source>No reply</source>
        <translation>无应答</translation>
    </message>
    <message>
        <source>Refused</source>
        <translation>被拒绝</translation>
    </message>
    <message>
        <source>Bad frame</source>
        <translation>错误帧</translation>
    </message>
    <message>
        <source>Disconnected</source>
        <translation>已断开</translation>
    </message>
    <message>
        <source>Not read</source>
        <translation>未读取</translation>
    </message>
    <message>
        <source>Use a decimal point and no thousands separator.</source>
        <translation>请使用小数点，不要使用千位分隔符。</translation>
    </message>
    <message>
        <source>“%1” is not a value for this parameter.</source>
        <translation>“%1”不是此参数的有效值。</translation>
    </message>
    <message>
        <source>Unknown (%1)</source>
        <translation>未知（%1）</translation>
    </message>
    <message>
        <source>On</source>
        <translation>开</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>关</translation>
    </message>
    <message>
        <source>derived</source>
        <translation>计算值</translation>
    </message>
    <message>
        <source>%1: the parameter %2 is derived, which only a plugin can do.</source>
        <translation>%1：参数 %2 是计算值，只有插件才能提供。</translation>
    </message>
    <message>
        <source>The plugin %1 was not loaded.</source>
        <translation>插件 %1 未能加载。</translation>
    </message>
    <message>
        <source>It is not a Qt plugin, or it is damaged (%1).</source>
        <translation>它不是 Qt 插件，或已损坏（%1）。</translation>
    </message>
    <message>
        <source>It was built for %1, but this program needs %2.</source>
        <translation>它是为 %1 编译的，而本程序需要 %2。</translation>
    </message>
    <message>
        <source>A profile was not loaded.</source>
        <translation>有一个设备描述文件未能加载。</translation>
    </message>
    <message>
        <source>%1: the device id %2 is already taken.</source>
        <translation>%1：设备 ID %2 已被占用。</translation>
    </message>
    <message>
        <source>There is no device “%1”. Use one of %2, or the path of a profile file.</source>
        <translation>没有设备“%1”。请使用 %2 之一，或给出设备描述文件的路径。</translation>
    </message>
    <message>
        <source>Unit %1 ignores reads of address %2. Check the device type.</source>
        <translation>从站 %1 不响应对地址 %2 的读取。请检查设备型号。</translation>
    </message>
    <message>
        <source>%1 holds digits that are not BCD. Check its type and byte order.</source>
        <translation>%1 含有非 BCD 数字。请检查数据类型和字节序。</translation>
    </message>
    <message>
        <source>unit %1, FC%2, read %3 at %4</source>
        <translation>从站 %1，功能码 %2，从 %4 读 %3 个</translation>
    </message>
    <message>
        <source>unit %1, FC%2, write %3 at %4</source>
        <translation>从站 %1，功能码 %2，向 %4 写 %3 个</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>%1, ignored.</source>
        <translation>%1，已忽略。</translation>
    </message>
    <message>
        <source>Unit %1: exception %2.</source>
        <translation>从站 %1：异常码 %2。</translation>
    </message>
    <message>
        <source>Timeout: no reply from unit %1 within %2 ms. Check its power, the unit address, the baud rate and parity (%3), and that A and B are not swapped.</source>
        <translation>超时：从站 %1 在 %2 ms 内没有应答。请检查电源、从站地址、波特率和校验位（%3），以及 A、B 线是否接反。</translation>
    </message>
    <message>
        <source>Timeout: no reply from unit %1 within %2 ms. Check the unit address and the framing (a serial server usually needs RTU), and behind a gateway the baud rate and that A and B are not swapped.</source>
        <translation>超时：从站 %1 在 %2 ms 内没有应答。请检查从站地址和帧格式（串口服务器通常需要 RTU）；若经过网关，还请检查波特率以及 A、B 线是否接反。</translation>
    </message>
    <message>
        <source>Unit %1 gave no usable reply.</source>
        <translation>从站 %1 没有给出有效应答。</translation>
    </message>
    <message>
        <source>Not connected.</source>
        <translation>未连接。</translation>
    </message>
    <message>
        <source>It is read-only.</source>
        <translation>该参数只读。</translation>
    </message>
    <message>
        <source>Confirm it with --yes.</source>
        <translation>请用 --yes 确认。</translation>
    </message>
    <message>
        <source>It shares a register, which a broadcast cannot read first.</source>
        <translation>它与其他参数共用寄存器，而广播无法先读出原值。</translation>
    </message>
    <message>
        <source>A broadcast would give every device the same address.</source>
        <translation>广播会把所有设备设成同一个地址。</translation>
    </message>
    <message>
        <source>Unit %1 is a broadcast address. Add --broadcast to write to every device.</source>
        <translation>从站地址 %1 是广播地址。如要写入所有设备，请加上 --broadcast。</translation>
    </message>
    <message>
        <source>Unit %1 is not a broadcast address. Use unit 0.</source>
        <translation>从站地址 %1 不是广播地址，请使用地址 0。</translation>
    </message>
    <message>
        <source>It is given twice.</source>
        <translation>重复给出。</translation>
    </message>
    <message>
        <source>Verified: %1.</source>
        <translation>已回读验证：%1。</translation>
    </message>
    <message>
        <source>Stored as %1, but the device still answers at the old setting. Restart it, then change the connection to match.</source>
        <translation>已保存为 %1，但设备仍按原参数应答。请重启设备，再相应修改连接参数。</translation>
    </message>
    <message>
        <source>Acknowledged. It cannot be read back.</source>
        <translation>设备已应答；该参数无法回读。</translation>
    </message>
    <message>
        <source>Broadcast, and so unverifiable.</source>
        <translation>已广播，无法验证。</translation>
    </message>
    <message>
        <source>Not kept: wrote %1, but read back %2.</source>
        <translation>未保存：写入 %1，但回读为 %2。</translation>
    </message>
    <message>
        <source>Refused.</source>
        <translation>被设备拒绝。</translation>
    </message>
    <message>
        <source>Outcome unknown.</source>
        <translation>结果未知。</translation>
    </message>
    <message>
        <source>Not written.</source>
        <translation>未写入。</translation>
    </message>
    <message>
        <source>The device could not be unlocked.</source>
        <translation>无法解锁设备。</translation>
    </message>
    <message>
        <source>The step that commits and locks was not confirmed.</source>
        <translation>提交并上锁的步骤未得到确认。</translation>
    </message>
    <message>
        <source>The other bits of its register could not be read.</source>
        <translation>无法读取同一寄存器中的其他位。</translation>
    </message>
    <message>
        <source>An earlier write was not confirmed.</source>
        <translation>前面的一次写入未得到确认。</translation>
    </message>
    <message>
        <source>It could not be read back.</source>
        <translation>无法回读。</translation>
    </message>
    <message>
        <source>Another device already answers at address %1.</source>
        <translation>地址 %1 上已有其他设备应答。</translation>
    </message>
    <message>
        <source>The device answers at neither the new nor the old setting. Restart it and try both.</source>
        <translation>设备在新旧参数下都没有应答。请重启设备后分别尝试。</translation>
    </message>
    <message>
        <source>%1 is a folder. Give the name of a file.</source>
        <translation>%1 是文件夹，请给出文件名。</translation>
    </message>
    <message>
        <source>%1 and all its numbered siblings are taken.</source>
        <translation>%1 及其所有带编号的同名文件都已被占用。</translation>
    </message>
    <message>
        <source>The log %1 cannot be written (%2).</source>
        <translation>无法写入记录文件 %1（%2）。</translation>
    </message>
    <message>
        <source>Rows are kept in memory until it can.</source>
        <translation>恢复之前，数据行暂存在内存中。</translation>
    </message>
    <message>
        <source>%1 takes a number from %2 to %3.</source>
        <translation>%1 的取值应为 %2 至 %3 的数。</translation>
    </message>
    <message>
        <source>No pseudo-terminal is available. Use a TCP address.</source>
        <translation>没有可用的伪终端，请使用 TCP 地址。</translation>
    </message>
    <message>
        <source>Cannot listen on %1 (%2). Choose another port or address.</source>
        <translation>无法在 %1 上监听（%2）。请换一个端口或地址。</translation>
    </message>
    <message>
        <source>The intervals ask for %1 % of what the wire can carry. Lengthen them, poll fewer values or raise the baud rate.</source>
        <translation>当前轮询周期需要线路容量的 %1 %。请加长周期、减少轮询的参数或提高波特率。</translation>
    </message>
    <message>
        <source>Unit %1 is a broadcast address, which cannot be read.</source>
        <translation>从站地址 %1 是广播地址，无法读取。</translation>
    </message>
    <message>
        <source>%1 already has unit address %2 on this link.</source>
        <translation>此链路上的 %1 已使用从站地址 %2。</translation>
    </message>
    <message>
        <source>Another device is already called %1.</source>
        <translation>已有名为 %1 的设备。</translation>
    </message>
    <message>
        <source>a workspace can have at most %1 links.</source>
        <translation>一个工作区最多包含 %1 条链路。</translation>
    </message>
    <message>
        <source>Stop recording first.</source>
        <translation>请先停止记录。</translation>
    </message>
    <message>
        <source>Another link already uses %1.</source>
        <translation>另一条链路已在使用 %1。</translation>
    </message>
    <message>
        <source>There is nothing to record.</source>
        <translation>没有可记录的内容。</translation>
    </message>
    <message>
        <source>Recording to %1.</source>
        <translation>正在记录到 %1。</translation>
    </message>
    <message>
        <source>%1 has other columns or is in use, so it is left alone.</source>
        <translation>%1 的列不同或正被使用，因此未改动该文件。</translation>
    </message>
    <message>
        <source>Recording stopped. Rows written to %1: %2.</source>
        <translation>记录已停止，共向 %1 写入 %2 行。</translation>
    </message>
    <message>
        <source>Rows that could not be written: %1.</source>
        <translation>有 %1 行未能写入。</translation>
    </message>
    <message>
        <source>Answering again.</source>
        <translation>已恢复应答。</translation>
    </message>
    <message>
        <source>Write %1: %2 → %3.</source>
        <translation>写入 %1：%2 → %3。</translation>
    </message>
    <message>
        <source>Connected.</source>
        <translation>已连接。</translation>
    </message>
    <message>
        <source>Disconnected.</source>
        <translation>已断开。</translation>
    </message>
    <message>
        <source>The adapter is now %1.</source>
        <translation>转换器现在是 %1。</translation>
    </message>
    <message>
        <source>“%1” is not DEVICE@UNIT, with a unit address from 0 to 255.</source>
        <translation>“%1”不符合 DEVICE@UNIT 格式，从站地址应为 0 至 255。</translation>
    </message>
    <message>
        <source>Unit %1 is given twice.</source>
        <translation>从站地址 %1 重复。</translation>
    </message>
    <message>
        <source>%1 is write-only.</source>
        <translation>%1 是只写参数。</translation>
    </message>
    <message>
        <source>Baud rate (default: the first device&apos;s, or 9600)</source>
        <translation>波特率（默认取第一台设备的值，否则为 9600）</translation>
    </message>
    <message>
        <source>Parity</source>
        <translation>校验位</translation>
    </message>
    <message>
        <source>Stop bits</source>
        <translation>停止位</translation>
    </message>
    <message>
        <source>Data bits</source>
        <translation>数据位</translation>
    </message>
    <message>
        <source>Framing (default: rtu on a serial port, tcp on a network)</source>
        <translation>帧格式（串口默认为 rtu，网络默认为 tcp）</translation>
    </message>
    <message>
        <source>Timeout, beyond the frames&apos; time on the wire (default: 500)</source>
        <translation>超时时间，不含帧在线路上的传输时间（默认 500）</translation>
    </message>
    <message>
        <source>Retries of a read (default: 1); writes are not retried</source>
        <translation>读取重试次数（默认 1）；写入不重试</translation>
    </message>
    <message>
        <source>Pause between a reply and the next request</source>
        <translation>收到应答后到下一次请求的间隔</translation>
    </message>
    <message>
        <source>One of a device&apos;s own options</source>
        <translation>设备自身的选项</translation>
    </message>
    <message>
        <source>None of these devices has an option “%1”.</source>
        <translation>这些设备都没有选项“%1”。</translation>
    </message>
    <message>
        <source>Seven data bits need ASCII framing.</source>
        <translation>7 位数据位只能用于 ASCII 帧格式。</translation>
    </message>
    <message>
        <source>[default: %1]</source>
        <translation>[默认值：%1]</translation>
    </message>
    <message>
        <source>[hazardous: %1]</source>
        <translation>[危险操作：%1]</translation>
    </message>
    <message>
        <source>[unconfirmed: %1]</source>
        <translation>[未证实：%1]</translation>
    </message>
    <message>
        <source>By default it is unit %1 at %2.</source>
        <translation>默认从站地址 %1，%2。</translation>
    </message>
    <message>
        <source>List the known kinds of device.</source>
        <translation>列出已知的设备型号。</translation>
    </message>
    <message>
        <source>List a device&apos;s parameters.</source>
        <translation>列出设备的参数。</translation>
    </message>
    <message>
        <source>Print JSON</source>
        <translation>输出 JSON</translation>
    </message>
    <message>
        <source>Show every frame on standard error</source>
        <translation>在标准错误输出上显示每一帧</translation>
    </message>
    <message>
        <source>Give either LINK DEVICE@UNIT or --workspace FILE.</source>
        <translation>请给出 LINK DEVICE@UNIT，或使用 --workspace FILE，二者选一。</translation>
    </message>
    <message>
        <source>--duration takes a number of seconds above 0, not “%1”.</source>
        <translation>--duration 应为大于 0 的秒数，而不是“%1”。</translation>
    </message>
    <message>
        <source>Name the log file with --out.</source>
        <translation>请用 --out 指定记录文件。</translation>
    </message>
    <message>
        <source>%1 never answered.</source>
        <translation>%1 始终没有应答。</translation>
    </message>
    <message>
        <source>Record values to a CSV file.</source>
        <translation>把数值记录到 CSV 文件。</translation>
    </message>
    <message>
        <source>The log; it is continued if its columns match, and never overwritten</source>
        <translation>记录文件；列相同则续写，绝不覆盖</translation>
    </message>
    <message>
        <source>What to log (default: the main measurements)</source>
        <translation>要记录的参数（默认为主要测量值）</translation>
    </message>
    <message>
        <source>Time between rows (default: 1000; 0 polls back to back)</source>
        <translation>每行的时间间隔（默认 1000；0 表示连续轮询）</translation>
    </message>
    <message>
        <source>Stop after this many rows</source>
        <translation>记录这么多行后停止</translation>
    </message>
    <message>
        <source>Stop after this many seconds</source>
        <translation>记录这么多秒后停止</translation>
    </message>
    <message>
        <source>Write semicolons and decimal commas</source>
        <translation>用分号分隔，并用逗号作小数点</translation>
    </message>
    <message>
        <source>Configure and monitor Modbus instruments.</source>
        <translation>配置和监测 Modbus 仪表。</translation>
    </message>
    <message>
        <source>LINK is a serial port or tcp://HOST:PORT. DEVICE is a device id or the path of a profile file.</source>
        <translation>LINK 是串口或 tcp://主机:端口。DEVICE 是设备 ID 或设备描述文件的路径。</translation>
    </message>
    <message>
        <source>Each command lists its options with --help.</source>
        <translation>用 --help 可查看各命令的选项。</translation>
    </message>
    <message>
        <source>There is no command “%1”. See --help.</source>
        <translation>没有命令“%1”。请查看 --help。</translation>
    </message>
    <message>
        <source>Usage:
%1</source>
        <translation>用法：
%1</translation>
    </message>
    <message>
        <source>“%1” is not PARAM=VALUE.</source>
        <translation>“%1”不符合 PARAM=VALUE 格式。</translation>
    </message>
    <message>
        <source>Nothing was written.</source>
        <translation>未写入任何内容。</translation>
    </message>
    <message>
        <source>Finishing the write first, so that the device is not left unlocked.</source>
        <translation>正在完成写入，以免设备停留在解锁状态。</translation>
    </message>
    <message>
        <source>Read some parameters, or all.</source>
        <translation>读取部分或全部参数。</translation>
    </message>
    <message>
        <source>Check values, write them and read them back.</source>
        <translation>检查数值、写入并回读验证。</translation>
    </message>
    <message>
        <source>Confirm hazardous writes</source>
        <translation>确认执行危险写入</translation>
    </message>
    <message>
        <source>Write to every device through a broadcast address, unverified</source>
        <translation>通过广播地址写入所有设备，不作验证</translation>
    </message>
    <message>
        <source>Stand in for devices. The first line printed is where to connect.</source>
        <translation>模拟设备。输出的第一行是连接地址。</translation>
    </message>
    <message>
        <source>Faults: %1</source>
        <translation>故障：%1</translation>
    </message>
    <message>
        <source>Seed for the faults (default: 1)</source>
        <translation>故障的随机种子（默认 1）</translation>
    </message>
    <message>
        <source>Give frames their time on the wire at the baud rate</source>
        <translation>按波特率模拟帧在线路上的传输时间</translation>
    </message>
    <message>
        <source>The time a device takes to answer</source>
        <translation>设备应答所需的时间</translation>
    </message>
    <message>
        <source>Keep the measurements from moving</source>
        <translation>使测量值保持不变</translation>
    </message>
    <message>
        <source>Connecting</source>
        <translation>连接中</translation>
    </message>
    <message>
        <source>Cannot connect</source>
        <translation>无法连接</translation>
    </message>
    <message>
        <source>Overloaded</source>
        <translation>过载</translation>
    </message>
    <message>
        <source>Connected</source>
        <translation>已连接</translation>
    </message>
    <message>
        <source>Unavailable</source>
        <translation>不可用</translation>
    </message>
    <message>
        <source>Online</source>
        <translation>在线</translation>
    </message>
    <message>
        <source>Some reads fail</source>
        <translation>部分读取失败</translation>
    </message>
    <message>
        <source>Stale, read at %1</source>
        <translation>已过期，读取于 %1</translation>
    </message>
    <message>
        <source>Read at %1</source>
        <translation>读取于 %1</translation>
    </message>
    <message>
        <source>Simulator</source>
        <translation>模拟器</translation>
    </message>
    <message>
        <source>Run on simulated devices</source>
        <translation>使用模拟设备运行</translation>
    </message>
    <message>
        <source>The other values are in the table.</source>
        <translation>其余数值见参数表。</translation>
    </message>
    <message>
        <source>Trend</source>
        <translation>趋势</translation>
    </message>
    <message>
        <source>unconfirmed</source>
        <translation>未证实</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>来源</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>事件</translation>
    </message>
    <message>
        <source>%1 % of %2</source>
        <translation>%1 %（共 %2 次）</translation>
    </message>
    <message>
        <source>Bus load %1 %. Missed polls: %2.</source>
        <translation>总线负载 %1 %。错过的轮询：%2 次。</translation>
    </message>
    <message>
        <source>Link and device</source>
        <translation>链路和设备</translation>
    </message>
    <message>
        <source>Answered</source>
        <translation>成功率</translation>
    </message>
    <message>
        <source>Latency, mean / worst</source>
        <translation>响应时间（平均/最长）</translation>
    </message>
    <message>
        <source>Errors</source>
        <translation>错误</translation>
    </message>
    <message>
        <source>Diagnosis</source>
        <translation>诊断</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>链路</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>方向</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>报文</translation>
    </message>
    <message>
        <source>Latency</source>
        <translation>响应时间</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>含义</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>暂停</translation>
    </message>
    <message>
        <source>Problems only</source>
        <translation>只看异常</translation>
    </message>
    <message>
        <source>Filter by bytes, unit or parameter</source>
        <translation>按报文、从站或参数筛选</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>复制</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>保存…</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>清空</translation>
    </message>
    <message>
        <source>Save traffic</source>
        <translation>保存报文</translation>
    </message>
    <message>
        <source>Text (*.txt)</source>
        <translation>文本 (*.txt)</translation>
    </message>
    <message>
        <source>Write-only</source>
        <translation>只写</translation>
    </message>
    <message>
        <source>%1 (unconfirmed)</source>
        <translation>%1（未证实）</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>参数</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>数值</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>单位</translation>
    </message>
    <message>
        <source>State</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>地址</translation>
    </message>
    <message>
        <source>Raw</source>
        <translation>原始值</translation>
    </message>
    <message>
        <source>Writing…</source>
        <translation>正在写入…</translation>
    </message>
    <message>
        <source>Not applied yet. The device has %1.</source>
        <translation>尚未应用。设备当前值为 %1。</translation>
    </message>
    <message>
        <source>Not applied yet.</source>
        <translation>尚未应用。</translation>
    </message>
    <message>
        <source>Default: %1.</source>
        <translation>默认值：%1。</translation>
    </message>
    <message>
        <source>Hazardous: %1</source>
        <translation>危险操作：%1</translation>
    </message>
    <message>
        <source>Unconfirmed: %1</source>
        <translation>未证实：%1</translation>
    </message>
    <message>
        <source>Changes not applied yet: %1.</source>
        <translation>有 %1 项修改尚未应用。</translation>
    </message>
    <message>
        <source>Changes applied: %1.</source>
        <translation>已应用 %1 项修改。</translation>
    </message>
    <message>
        <source>Filter by name, id or address</source>
        <translation>按名称、ID 或地址筛选</translation>
    </message>
    <message>
        <source>This device has no settings.</source>
        <translation>此设备没有可设置的参数。</translation>
    </message>
    <message>
        <source>Profile file…</source>
        <translation>描述文件…</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>型号</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Unit address</source>
        <translation>从站地址</translation>
    </message>
    <message>
        <source>Poll interval</source>
        <translation>轮询周期</translation>
    </message>
    <message>
        <source>Edit device</source>
        <translation>编辑设备</translation>
    </message>
    <message>
        <source>Add device</source>
        <translation>添加设备</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>设备</translation>
    </message>
    <message>
        <source>Optional; it heads the device&apos;s columns in logs</source>
        <translation>可不填；用作记录文件中的列标题</translation>
    </message>
    <message>
        <source>Open a profile</source>
        <translation>打开设备描述文件</translation>
    </message>
    <message>
        <source>Profiles (*.json)</source>
        <translation>设备描述文件 (*.json)</translation>
    </message>
    <message>
        <source>Other devices use this link, so it keeps its settings.</source>
        <translation>已有其他设备使用此链路，因此沿用其参数。</translation>
    </message>
    <message>
        <source>The link&apos;s settings apply to every device on it.</source>
        <translation>链路参数对其上的所有设备都有效。</translation>
    </message>
    <message>
        <source>Serial port</source>
        <translation>串口</translation>
    </message>
    <message>
        <source>Network (TCP)</source>
        <translation>网络（TCP）</translation>
    </message>
    <message>
        <source>None</source>
        <comment>parity</comment>
        <translation>无校验</translation>
    </message>
    <message>
        <source>Even</source>
        <translation>偶校验</translation>
    </message>
    <message>
        <source>Odd</source>
        <translation>奇校验</translation>
    </message>
    <message>
        <source>Plug in an adapter, or type a port</source>
        <translation>请插入转换器，或输入串口名</translation>
    </message>
    <message>
        <source>IP address or name</source>
        <translation>IP 地址或主机名</translation>
    </message>
    <message>
        <source>Connection</source>
        <translation>连接方式</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>串口</translation>
    </message>
    <message>
        <source>Host</source>
        <translation>主机</translation>
    </message>
    <message>
        <source>TCP port</source>
        <translation>TCP 端口</translation>
    </message>
    <message>
        <source>Framing</source>
        <translation>帧格式</translation>
    </message>
    <message>
        <source>Baud rate</source>
        <translation>波特率</translation>
    </message>
    <message>
        <source>Retries of a read</source>
        <translation>读取重试次数</translation>
    </message>
    <message>
        <source>Pause between requests</source>
        <translation>请求间隔</translation>
    </message>
    <message>
        <source>Type the device&apos;s IP address or name.</source>
        <translation>请输入设备的 IP 地址或主机名。</translation>
    </message>
    <message>
        <source>The baud rate must be a whole number from %1 to %2.</source>
        <translation>波特率应为 %1 至 %2 的整数。</translation>
    </message>
    <message>
        <source>1 minute</source>
        <translation>1 分钟</translation>
    </message>
    <message>
        <source>10 minutes</source>
        <translation>10 分钟</translation>
    </message>
    <message>
        <source>1 hour</source>
        <translation>1 小时</translation>
    </message>
    <message>
        <source>8 hours</source>
        <translation>8 小时</translation>
    </message>
    <message>
        <source>1 day</source>
        <translation>1 天</translation>
    </message>
    <message>
        <source>1 week</source>
        <translation>1 周</translation>
    </message>
    <message>
        <source>Time span</source>
        <translation>时间范围</translation>
    </message>
    <message>
        <source>Tick channels on the left to see them here.</source>
        <translation>在左侧勾选通道，即可在此显示。</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>应用</translation>
    </message>
    <message>
        <source>Revert</source>
        <translation>还原</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>概览</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>参数表</translation>
    </message>
    <message>
        <source>Read all</source>
        <translation>全部读取</translation>
    </message>
    <message>
        <source>%1 · unit %2 on %3 · %4</source>
        <translation>%1 · %3，从站 %2 · %4</translation>
    </message>
    <message>
        <source>

%1 → %2
%3</source>
        <translation>

%1 → %2
%3</translation>
    </message>
    <message>
        <source>Write to %1 (unit %2)?</source>
        <translation>要写入 %1（从站 %2）吗？</translation>
    </message>
    <message>
        <source>Write</source>
        <translation>写入</translation>
    </message>
    <message>
        <source>Disconnect</source>
        <translation>断开</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>连接</translation>
    </message>
    <message>
        <source>Stop recording</source>
        <translation>停止记录</translation>
    </message>
    <message>
        <source>Record…</source>
        <translation>记录…</translation>
    </message>
    <message>
        <source>Demo</source>
        <translation>演示</translation>
    </message>
    <message>
        <source>The workspace was not opened, and is left as it is.</source>
        <translation>未能打开工作区，文件保持原样。</translation>
    </message>
    <message>
        <source>Open workspace</source>
        <translation>打开工作区</translation>
    </message>
    <message>
        <source>Workspaces (*.json)</source>
        <translation>工作区 (*.json)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>所有文件 (*)</translation>
    </message>
    <message>
        <source>Save workspace as</source>
        <translation>工作区另存为</translation>
    </message>
    <message>
        <source>Remove %1 from the workspace? The instrument itself is not changed.</source>
        <translation>要从工作区移除 %1 吗？仪表本身不会被改动。</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>CSV with commas (*.csv)</source>
        <translation>CSV，逗号分隔 (*.csv)</translation>
    </message>
    <message>
        <source>CSV with semicolons and decimal commas (*.csv)</source>
        <translation>CSV，分号分隔、逗号作小数点 (*.csv)</translation>
    </message>
    <message>
        <source>MeterDesk %1, on Qt %2.
Free software under the GNU GPL, version 3.

Workspace: %3
Your profiles: %4</source>
        <translation>MeterDesk %1，基于 Qt %2。
自由软件，遵循 GNU GPL 第 3 版。

工作区：%3
自定义设备描述文件：%4</translation>
    </message>
    <message>
        <source>The recording will stop.</source>
        <translation>记录将停止。</translation>
    </message>
    <message>
        <source>Changes that are not applied yet will be dropped.</source>
        <translation>尚未应用的修改将被丢弃。</translation>
    </message>
    <message>
        <source>Add device…</source>
        <translation>添加设备…</translation>
    </message>
    <message>
        <source>Edit device and link…</source>
        <translation>编辑设备和链路…</translation>
    </message>
    <message>
        <source>Remove device</source>
        <translation>移除设备</translation>
    </message>
    <message>
        <source>Try the demo</source>
        <translation>试用演示</translation>
    </message>
    <message>
        <source>Open workspace…</source>
        <translation>打开工作区…</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>文件(&amp;F)</translation>
    </message>
    <message>
        <source>New workspace</source>
        <translation>新建工作区</translation>
    </message>
    <message>
        <source>Save workspace as…</source>
        <translation>工作区另存为…</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>退出</translation>
    </message>
    <message>
        <source>&amp;Device</source>
        <translation>设备(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>帮助(&amp;H)</translation>
    </message>
    <message>
        <source>About MeterDesk</source>
        <translation>关于 MeterDesk</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>事件</translation>
    </message>
    <message>
        <source>Traffic</source>
        <translation>报文</translation>
    </message>
    <message>
        <source>Link health</source>
        <translation>链路状况</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>知道了</translation>
    </message>
    <message>
        <source>Simulated instruments; no hardware is needed.</source>
        <translation>使用模拟仪表，无需硬件。</translation>
    </message>
    <message>
        <source>On a serial port or a network.</source>
        <translation>通过串口或网络连接。</translation>
    </message>
    <message>
        <source>Links, devices and a trend that were saved before.</source>
        <translation>之前保存的链路、设备和趋势曲线。</translation>
    </message>
    <message>
        <source>No devices</source>
        <translation>没有设备</translation>
    </message>
    <message>
        <source>%1 of %2 online · bus load %3 %</source>
        <translation>在线 %1/%2 · 总线负载 %3 %</translation>
    </message>
    <message>
        <source>Not recording</source>
        <translation>未在记录</translation>
    </message>
    <message>
        <source>Recording to %1 · rows: %2</source>
        <translation>正在记录到 %1 · %2 行</translation>
    </message>
    <message>
        <source>The log cannot be written · rows waiting: %1 · lost: %2</source>
        <translation>无法写入记录文件 · 等待 %1 行 · 丢失 %2 行</translation>
    </message>
    <message>
        <source>The clipboard holds more than the limit of %1 characters.</source>
        <translation>剪贴板内容超过了 %1 个字符的上限。</translation>
    </message>
    <message>
        <source>only a plain number can take its decimals from another, and that one must have none.</source>
        <translation>只有普通数值才能从另一参数获取小数位数，且被引用的参数不能再引用别的参数。</translation>
    </message>
    <message>
        <source>there is no group “%1”.</source>
        <translation>没有分组“%1”。</translation>
    </message>
    <message>
        <source>%1 has no option “%2”.</source>
        <translation>%1 没有选项“%2”。</translation>
    </message>
    <message>
        <source>A device is pushing its readings.</source>
        <translation>有设备正在主动上传读数。</translation>
    </message>
    <message>
        <source>Pushed frame</source>
        <translation>主动上传帧</translation>
    </message>
    <message>
        <source>%1 to %2 counts, with the decimals that the device is set to</source>
        <translation>%1 至 %2 个计数，小数位数以设备设置为准</translation>
    </message>
    <message>
        <source>The option %1 takes one of %2, not “%3”.</source>
        <translation>选项 %1 只能取 %2 之一，不能是“%3”。</translation>
    </message>
    <message>
        <source>The option %1 takes a whole number from %2 to %3, not “%4”.</source>
        <translation>选项 %1 须为 %2 至 %3 的整数，不能是“%4”。</translation>
    </message>
    <message>
        <source>function %1</source>
        <translation>功能码 %1</translation>
    </message>
    <message>
        <source>streamed</source>
        <translation>实时上传</translation>
    </message>
    <message>
        <source>input</source>
        <translation>输入寄存器</translation>
    </message>
    <message>
        <source>coil</source>
        <translation>线圈</translation>
    </message>
    <message>
        <source>discrete</source>
        <translation>离散输入</translation>
    </message>
    <message>
        <source>holding</source>
        <translation>保持寄存器</translation>
    </message>
    <message>
        <source>%1: only a plugin can speak a maker&apos;s own protocol or read pushed frames.</source>
        <translation>%1：只有插件才能使用厂家协议或解析主动上传帧。</translation>
    </message>
    <message>
        <source>Unit %1: %2</source>
        <translation>从站 %1：%2</translation>
    </message>
    <message>
        <source>It pushes two blocks of the same length, which cannot be told apart. Those values are polled instead. Switch one block off.</source>
        <translation>它同时上传两个长度相同的数据块，无法区分。这些数值改为轮询读取。请关闭其中一个数据块。</translation>
    </message>
    <message>
        <source>Pushed frames left out, because the settings changed or could not be read: %1.</source>
        <translation>因设置已更改或无法读取而舍弃的上传帧：%1。</translation>
    </message>
    <message>
        <source>%1 gives no steady, valid number of decimals. Check the device type.</source>
        <translation>%1 给出的小数位数无效或不稳定。请检查设备类型。</translation>
    </message>
    <message>
        <source>%1 counts</source>
        <translation>%1 个计数</translation>
    </message>
    <message>
        <source>%1: unit %2, %3 registers</source>
        <translation>%1：从站 %2，%3 个寄存器</translation>
    </message>
    <message>
        <source>It is not fitted; see the option %1.</source>
        <translation>该通道未接入，见选项 %1。</translation>
    </message>
    <message>
        <source>It depends on another setting, which a broadcast cannot read first.</source>
        <translation>它依赖另一项设置，而广播无法先读取该设置。</translation>
    </message>
    <message>
        <source>This device&apos;s protocol has no broadcast.</source>
        <translation>此设备的协议不支持广播。</translation>
    </message>
    <message>
        <source>It cannot be written while %1 is %2.</source>
        <translation>%1 为“%2”时不能写入。</translation>
    </message>
    <message>
        <source>Another value was refused.</source>
        <translation>另有数值被拒绝。</translation>
    </message>
    <message>
        <source>Not shorted: it reads %1 or more.</source>
        <translation>未短接：读数不小于 %1。</translation>
    </message>
    <message>
        <source>A device that speaks its maker&apos;s own protocol cannot share a link with others.</source>
        <translation>使用厂家协议的设备不能与其他设备共用链路。</translation>
    </message>
    <message>
        <source>%1 has no channel “%2” that can be zeroed.</source>
        <translation>%1 没有可清零的通道“%2”。</translation>
    </message>
    <message>
        <source>Zero the leads of channels whose ends are shorted.</source>
        <translation>对末端已短接的通道进行引线清零。</translation>
    </message>
    <message>
        <source>It needs a group.</source>
        <translation>须指定一个分组。</translation>
    </message>
    <message>
        <source>Median %1.</source>
        <translation>中位数 %1。</translation>
    </message>
    <message>
        <source>Weak, under %1 % of it: %2.</source>
        <translation>偏弱（低于中位数的 %1 %）：%2。</translation>
    </message>
    <message>
        <source>Dead: %1.</source>
        <translation>无输出：%1。</translation>
    </message>
    <message>
        <source>Not read: %1 of %2.</source>
        <translation>未读到：%1 / %2。</translation>
    </message>
    <message>
        <source>None is weak.</source>
        <translation>没有偏弱的。</translation>
    </message>
    <message>
        <source>That is too little to compare.</source>
        <translation>数值过小，无法比较。</translation>
    </message>
    <message>
        <source>A ? marks an unconfirmed value.</source>
        <translation>“?”表示未经证实的数值。</translation>
    </message>
    <message>
        <source>weak</source>
        <translation>偏弱</translation>
    </message>
    <message>
        <source>dead</source>
        <translation>无输出</translation>
    </message>
    <message>
        <source>Labels…</source>
        <translation>标签…</translation>
    </message>
    <message>
        <source>Zero leads…</source>
        <translation>引线清零…</translation>
    </message>
    <message>
        <source>All channels</source>
        <translation>全部通道</translation>
    </message>
    <message>
        <source>Set sensor type…</source>
        <translation>设置传感器类型…</translation>
    </message>
    <message>
        <source>Channel labels</source>
        <translation>通道标签</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>恢复</translation>
    </message>
    <message>
        <source>Hold readings</source>
        <translation>保持读数</translation>
    </message>
    <message>
        <source>Deviation from the target: %1</source>
        <translation>与目标值的偏差：%1</translation>
    </message>
    <message>
        <source>Insert segment</source>
        <translation>插入程序段</translation>
    </message>
    <message>
        <source>Delete segment</source>
        <translation>删除程序段</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>粘贴</translation>
    </message>
    <message>
        <source>Each segment is drawn as a ramp to its target; the manual does not say so. That targets have the controller&apos;s decimals is unconfirmed too. Dashed: what the device holds.</source>
        <translation>各段按斜坡到达目标值绘制，手册对此并无说明；目标值的小数位数跟随调节器也未经证实。虚线为设备中现有的程序。</translation>
    </message>
    <message>
        <source>No segment with a time to show.</source>
        <translation>没有设定了时间的程序段。</translation>
    </message>
    <message>
        <source>time units</source>
        <translation>时间单位</translation>
    </message>
    <message>
        <source>Segment %1 is not read or not valid, so it cannot be moved.</source>
        <translation>第 %1 段尚未读到或无效，无法移动。</translation>
    </message>
    <message>
        <source>The last segment is in use, and would be lost. Delete one first.</source>
        <translation>最后一段正在使用，插入会使其丢失。请先删除一段。</translation>
    </message>
    <message>
        <source>The clipboard holds no numbers. Copy a column of targets and a column of times.</source>
        <translation>剪贴板中没有数字。请复制一列目标值和一列时间。</translation>
    </message>
    <message>
        <source>The clipboard holds %1 segments, but only %2 fit from here.</source>
        <translation>剪贴板中有 %1 段，但从此处起只能容纳 %2 段。</translation>
    </message>
    <message>
        <source>Expected a target and a time, perhaps after the segment&apos;s number.</source>
        <translation>应为目标值和时间，前面可带段号。</translation>
    </message>
    <message>
        <source>Clipboard, line %1: %2</source>
        <translation>剪贴板第 %1 行：%2</translation>
    </message>
    <message>
        <source>There is no view of that name.</source>
        <translation>没有此名称的视图。</translation>
    </message>
    <message>
        <source>The view “%1” cannot be shown.</source>
        <translation>无法显示视图“%1”。</translation>
    </message>
    <message>
        <source>Programme</source>
        <translation>程序</translation>
    </message>
    <message>
        <source>Switch off…</source>
        <translation>断开…</translation>
    </message>
    <message>
        <source>Switch on…</source>
        <translation>闭合…</translation>
    </message>
    <message>
        <source>Show all alarms</source>
        <translation>显示全部报警</translation>
    </message>
    <message>
        <source>Unknown alarm (register %1, bit %2)</source>
        <translation>未知报警（寄存器 %1，第 %2 位）</translation>
    </message>
    <message>
        <source>Not all alarms could be read.</source>
        <translation>部分报警状态未能读取。</translation>
    </message>
    <message>
        <source>Active alarms: %1.</source>
        <translation>当前报警：%1。</translation>
    </message>
    <message>
        <source>No alarm is active.</source>
        <translation>当前无报警。</translation>
    </message>
    <message>
        <source>This is a display, not a protection device. It lags the plant: never close a breaker by it.</source>
        <translation>此界面仅供显示，不是保护装置，且滞后于现场。切勿据此合闸。</translation>
    </message>
    <message>
        <source>This protocol gives no phase angle.</source>
        <translation>此协议不提供相角。</translation>
    </message>
    <message>
        <source>within limits</source>
        <translation>在限值内</translation>
    </message>
    <message>
        <source>limits not read</source>
        <translation>限值未读到</translation>
    </message>
    <message>
        <source>above the limit</source>
        <translation>高于上限</translation>
    </message>
    <message>
        <source>below the limit</source>
        <translation>低于下限</translation>
    </message>
    <message>
        <source>Write offsets</source>
        <translation>写入修正值</translation>
    </message>
    <message>
        <source>1. Short the leads of each channel to be zeroed, at their far end. Let the readings settle, then measure.</source>
        <translation>1. 将待清零通道的引线在远端短接，待读数稳定后点击“测量”。</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>测量</translation>
    </message>
    <message>
        <source>2. Tick the channels that you shorted. A small resistor reads like a short, so none is ticked for you.</source>
        <translation>2. 勾选已短接的通道。小阻值电阻的读数与短接相近，因此不会自动勾选。</translation>
    </message>
    <message>
        <source>Zero leads</source>
        <translation>引线清零</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>通道</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>读数</translation>
    </message>
    <message>
        <source>Offset now</source>
        <translation>当前修正值</translation>
    </message>
    <message>
        <source>New offset</source>
        <translation>新修正值</translation>
    </message>
    <message>
        <source>select live mode</source>
        <translation>切换到实时模式</translation>
    </message>
    <message>
        <source>select parameter mode</source>
        <translation>切换到参数模式</translation>
    </message>
    <message>
        <source>phase angle and flags</source>
        <translation>相角与状态标志</translation>
    </message>
    <message>
        <source>frequencies and voltages</source>
        <translation>频率与电压</translation>
    </message>
    <message>
        <source>“%1” is not what the value means. Change both, or remove the text.</source>
        <translation>“%1”与数值的含义不符。请同时修改两者，或删除 text。</translation>
    </message>
    <message>
        <source>The backup is incomplete. Settings that it lacks: %1 (%2).</source>
        <translation>备份不完整，缺少 %1 项设置（%2）。</translation>
    </message>
    <message>
        <source>this is a backup of %1, not of %2.</source>
        <translation>这是 %1 的备份，不是 %2 的。</translation>
    </message>
    <message>
        <source>(missing)</source>
        <translation>（缺失）</translation>
    </message>
    <message>
        <source>My meter</source>
        <translation>我的仪表</translation>
    </message>
    <message>
        <source>“%1” is not an address such as %2 or 0x0010.</source>
        <translation>“%1”不是有效地址，应形如 %2 或 0x0010。</translation>
    </message>
    <message>
        <source>Nothing is known about what this address does. A write may start, stop or switch plant.</source>
        <translation>此地址的作用未知，写入可能导致设备启停或切换。</translation>
    </message>
    <message>
        <source>line setting</source>
        <translation>通信参数</translation>
    </message>
    <message>
        <source>hazardous</source>
        <translation>危险操作</translation>
    </message>
    <message>
        <source>calibration</source>
        <translation>校准值</translation>
    </message>
    <message>
        <source>The device&apos;s %1 is “%2”, not “%3”: it may not be a %4.</source>
        <translation>设备的 %1 为“%2”而非“%3”，它可能不是 %4。</translation>
    </message>
    <message>
        <source>The device&apos;s settings could not all be read.</source>
        <translation>未能读取设备的全部设置。</translation>
    </message>
    <message>
        <source>Line settings, commands, operating states and hazardous parameters are left out.</source>
        <translation>通信参数、命令、运行状态和危险参数不会写入。</translation>
    </message>
    <message>
        <source>Nothing needs changing.</source>
        <translation>无需更改。</translation>
    </message>
    <message>
        <source>Written and verified: %1 of %2. Failed or unknown: %3. Not written: %4.</source>
        <translation>已写入并验证：%1 / %2。失败或结果未知：%3。未写入：%4。</translation>
    </message>
    <message>
        <source>What was there before is in %1.</source>
        <translation>原有设置已保存到 %1。</translation>
    </message>
    <message>
        <source>The device has changed since the preview. Preview again.</source>
        <translation>预览之后设备设置已有变化，请重新预览。</translation>
    </message>
    <message>
        <source>These differ again, so restore once more: %1.</source>
        <translation>以下设置再次出现差异，请再恢复一次：%1。</translation>
    </message>
    <message>
        <source>scan of unit %1</source>
        <translation>扫描从站 %1</translation>
    </message>
    <message>
        <source>“%1” is not a list of unit addresses from 1 to 255, such as 1-10,100.</source>
        <translation>“%1”不是有效的从站地址列表。地址范围为 1 至 255，如 1-10,100。</translation>
    </message>
    <message>
        <source>Replies from address %1 at %2 are garbled: two devices may share the address, or the baud rate or parity is wrong.</source>
        <translation>地址 %1 在 %2 下的应答是乱码：可能有两台设备地址重复，或波特率、校验位不对。</translation>
    </message>
    <message>
        <source>The scan at %1 was not completed.</source>
        <translation>%1 下的扫描未完成。</translation>
    </message>
    <message>
        <source>Every address answers. It is probably one device that ignores the unit address.</source>
        <translation>所有地址都有应答，很可能是一台不区分从站地址的设备。</translation>
    </message>
    <message>
        <source>%1: “%2” is not understood.</source>
        <translation>%1：无法识别“%2”。</translation>
    </message>
    <message>
        <source>It spans %1 registers, but has no data type.</source>
        <translation>它占 %1 个寄存器，但没有数据类型。</translation>
    </message>
    <message>
        <source>Text needs a length or an address range.</source>
        <translation>文本需要给出长度或地址范围。</translation>
    </message>
    <message>
        <source>%1 takes %2 registers, but the row gives %3.</source>
        <translation>%1 占 %2 个寄存器，但该行给出的是 %3 个。</translation>
    </message>
    <message>
        <source>“%1” is not a number that can be read in only one way.</source>
        <translation>“%1”不是数字，或其写法有歧义。</translation>
    </message>
    <message>
        <source>Chinese name</source>
        <translation>中文名称</translation>
    </message>
    <message>
        <source>Data type</source>
        <translation>数据类型</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>长度</translation>
    </message>
    <message>
        <source>Byte order</source>
        <translation>字节序</translation>
    </message>
    <message>
        <source>Register table</source>
        <translation>寄存器类型</translation>
    </message>
    <message>
        <source>Access</source>
        <translation>读写</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>系数</translation>
    </message>
    <message>
        <source>Decimals</source>
        <translation>小数位数</translation>
    </message>
    <message>
        <source>Minimum</source>
        <translation>最小值</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>最大值</translation>
    </message>
    <message>
        <source>Remark</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>Where the table does not say, registers are taken to be holding registers.</source>
        <translation>表中未注明的，按保持寄存器处理。</translation>
    </message>
    <message>
        <source>Where it gives no data type, uint16 is taken.</source>
        <translation>未给出数据类型的，按 uint16 处理。</translation>
    </message>
    <message>
        <source>Where it gives no byte order, the high word is taken to come first (ABCD). Check one value on the device.</source>
        <translation>未给出字节序的，按高字在前（ABCD）处理。请在设备上核对一个数值。</translation>
    </message>
    <message>
        <source>Some addresses have the digits A to F, so all are read as hexadecimal.</source>
        <translation>部分地址含有 A 至 F，因此全部按十六进制解析。</translation>
    </message>
    <message>
        <source>Addresses such as 0010 are read as decimal. If they are hexadecimal, put “hex” in the column&apos;s heading.</source>
        <translation>形如 0010 的地址按十进制解析。如为十六进制，请在列标题中注明“hex”。</translation>
    </message>
    <message>
        <source>The addresses are read as PLC numbers: 40001 is holding register 0, and 30001 input register 0.</source>
        <translation>地址按 PLC 编号解析：40001 为保持寄存器 0，30001 为输入寄存器 0。</translation>
    </message>
    <message>
        <source>There is an address 0, so addresses are counted from 0.</source>
        <translation>表中有地址 0，因此地址从 0 起计。</translation>
    </message>
    <message>
        <source>The table does not show whether an address such as %1 counts from 0, counts from 1 or is a PLC number.</source>
        <translation>从表中无法判断 %1 这样的地址是从 0 起计、从 1 起计，还是 PLC 编号。</translation>
    </message>
    <message>
        <source>The PLC number %1 belongs to another table.</source>
        <translation>PLC 编号 %1 属于另一种寄存器类型。</translation>
    </message>
    <message>
        <source>The address range runs backwards.</source>
        <translation>地址范围的起止颠倒。</translation>
    </message>
    <message>
        <source>It gives two scales, %1 and %2.</source>
        <translation>给出了两个不同的系数：%1 和 %2。</translation>
    </message>
    <message>
        <source>It overlaps line %1.</source>
        <translation>与第 %1 行的地址重叠。</translation>
    </message>
    <message>
        <source>No column is the address. The table needs headings such as Address and Name, or 地址 and 名称.</source>
        <translation>没有地址列。表格须带有“地址”“名称”或 Address、Name 之类的列标题。</translation>
    </message>
    <message>
        <source>%1: unpacked, it is larger than the limit of %2 MiB.</source>
        <translation>%1：解压后超过了 %2 MiB 的上限。</translation>
    </message>
    <message>
        <source>%1: this is not an XLSX file, or it is damaged. Save it again as XLSX or CSV.</source>
        <translation>%1：不是 XLSX 文件，或文件已损坏。请重新另存为 XLSX 或 CSV。</translation>
    </message>
    <message>
        <source>The link follows the device to its new setting, which leaves the others on it behind. To change them too, set the link back to %1 first.</source>
        <translation>链路已随该设备切换到新的通信参数，同一链路上的其他设备将无法通信。如需一并修改，请先将链路改回 %1。</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>已取消。</translation>
    </message>
    <message>
        <source>It now answers at %1. Any other device on the line is left behind at %2.</source>
        <translation>设备现以 %1 应答。线路上的其他设备仍为 %2。</translation>
    </message>
    <message>
        <source>Devices go on with the old profile until recording stops and the workspace is opened again.</source>
        <translation>停止记录并重新打开工作区之前，设备仍使用旧的描述文件。</translation>
    </message>
    <message>
        <source>Name the file with --out.</source>
        <translation>请用 --out 指定文件。</translation>
    </message>
    <message>
        <source>No backup was saved.</source>
        <translation>未保存备份。</translation>
    </message>
    <message>
        <source>Saved to %1.</source>
        <translation>已保存到 %1。</translation>
    </message>
    <message>
        <source>device: %1</source>
        <translation>设备：%1</translation>
    </message>
    <message>
        <source>file: %1</source>
        <translation>文件：%1</translation>
    </message>
    <message>
        <source>Differences: %1.</source>
        <translation>差异：%1 项。</translation>
    </message>
    <message>
        <source>Add --partial to restore the rest.</source>
        <translation>加上 --partial 可恢复其余设置。</translation>
    </message>
    <message>
        <source>Left out (%1): %2 is %3, and %4 in the backup.</source>
        <translation>未写入（%1）：%2 现为 %3，备份中为 %4。</translation>
    </message>
    <message>
        <source>Save a device&apos;s settings.</source>
        <translation>保存设备的设置。</translation>
    </message>
    <message>
        <source>The file to write</source>
        <translation>要写入的文件</translation>
    </message>
    <message>
        <source>Compare a device with a backup. It exits 3 if they differ.</source>
        <translation>比较设备与备份。有差异时退出码为 3。</translation>
    </message>
    <message>
        <source>Write the settings that differ from a backup, and read them back.</source>
        <translation>写入与备份不同的设置，并回读验证。</translation>
    </message>
    <message>
        <source>Only show what would change</source>
        <translation>只显示将要更改的内容</translation>
    </message>
    <message>
        <source>Leave out calibration, as when cloning to another unit</source>
        <translation>不写入校准值，适用于克隆到其他设备</translation>
    </message>
    <message>
        <source>Accept an incomplete backup</source>
        <translation>接受不完整的备份</translation>
    </message>
    <message>
        <source>--out names the table itself.</source>
        <translation>--out 指定的就是表格文件本身。</translation>
    </message>
    <message>
        <source>Say which with --addressing zero, one or plc.</source>
        <translation>请用 --addressing zero、one 或 plc 指明。</translation>
    </message>
    <message>
        <source>There are no registers under the headings.</source>
        <translation>列标题下没有寄存器。</translation>
    </message>
    <message>
        <source>Columns: %1.</source>
        <translation>列对应关系：%1。</translation>
    </message>
    <message>
        <source>Only sheet %1 of %2 is read.</source>
        <translation>共 %2 个工作表，只读取第 %1 个。</translation>
    </message>
    <message>
        <source>%1, line %2: %3</source>
        <translation>%1 第 %2 行：%3</translation>
    </message>
    <message>
        <source>Correct those rows, or add --skip-bad-rows.</source>
        <translation>请修正这些行，或加上 --skip-bad-rows。</translation>
    </message>
    <message>
        <source>Parameters saved to %1: %2.</source>
        <translation>已保存到 %1，共 %2 个参数。</translation>
    </message>
    <message>
        <source>Make a profile from a register table in CSV, TSV or XLSX.</source>
        <translation>由 CSV、TSV 或 XLSX 寄存器表生成描述文件。</translation>
    </message>
    <message>
        <source>How the table counts decimal addresses</source>
        <translation>表中十进制地址的计法</translation>
    </message>
    <message>
        <source>Import the other rows if some are bad</source>
        <translation>有错误行时仍导入其余各行</translation>
    </message>
    <message>
        <source>List every write, or export them as CSV.</source>
        <translation>列出所有写入，或导出为 CSV。</translation>
    </message>
    <message>
        <source>not recognised</source>
        <translation>未识别</translation>
    </message>
    <message>
        <source>Found unit %1 at %2.</source>
        <translation>发现从站 %1（%2）。</translation>
    </message>
    <message>
        <source>No unit answered. Try --bauds all --parities none,even,odd, and swapping A and B.</source>
        <translation>没有从站应答。可尝试 --bauds all --parities none,even,odd，或对调 A、B 线。</translation>
    </message>
    <message>
        <source>Find the units on a link. It only reads.</source>
        <translation>查找链路上的从站，只读不写。</translation>
    </message>
    <message>
        <source>The addresses to try</source>
        <translation>要尝试的地址</translation>
    </message>
    <message>
        <source>The baud rates to try (default: the link&apos;s)</source>
        <translation>要尝试的波特率（默认：链路的波特率）</translation>
    </message>
    <message>
        <source>The parities to try (default: the link&apos;s)</source>
        <translation>要尝试的校验位（默认：链路的校验位）</translation>
    </message>
    <message>
        <source>Prepare or edit a backup</source>
        <translation>新建或编辑备份</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>打开…</translation>
    </message>
    <message>
        <source>The backup is not saved.</source>
        <translation>备份尚未保存。</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>放弃</translation>
    </message>
    <message>
        <source>No device is involved.</source>
        <translation>此处不涉及任何设备。</translation>
    </message>
    <message>
        <source>Back up</source>
        <translation>备份</translation>
    </message>
    <message>
        <source>Reading %1…</source>
        <translation>正在读取 %1…</translation>
    </message>
    <message>
        <source>%1 is a backup of %2. Add such a device first.</source>
        <translation>%1 是 %2 的备份。请先添加此类设备。</translation>
    </message>
    <message>
        <source>Open a backup</source>
        <translation>打开备份</translation>
    </message>
    <message>
        <source>Backups (*.json)</source>
        <translation>备份 (*.json)</translation>
    </message>
    <message>
        <source>Save the backup</source>
        <translation>保存备份</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>请选择…</translation>
    </message>
    <message>
        <source>A backup file…</source>
        <translation>备份文件…</translation>
    </message>
    <message>
        <source>The defaults</source>
        <translation>默认值</translation>
    </message>
    <message>
        <source>Compare settings</source>
        <translation>比较设置</translation>
    </message>
    <message>
        <source>First</source>
        <translation>比较对象一</translation>
    </message>
    <message>
        <source>Second</source>
        <translation>比较对象二</translation>
    </message>
    <message>
        <source>Compare again</source>
        <translation>重新比较</translation>
    </message>
    <message>
        <source>Choose the two to compare.</source>
        <translation>请选择要比较的两方。</translation>
    </message>
    <message>
        <source>They are different types of device: %1 and %2.</source>
        <translation>设备类型不同：%1 与 %2。</translation>
    </message>
    <message>
        <source>Settings with no known default are not compared: %1.</source>
        <translation>有 %1 项设置的默认值未知，未参与比较。</translation>
    </message>
    <message>
        <source>Wire address</source>
        <translation>报文地址</translation>
    </message>
    <message>
        <source>Hazardous</source>
        <translation>危险</translation>
    </message>
    <message>
        <source>Bit</source>
        <translation>位</translation>
    </message>
    <message>
        <source>Text length</source>
        <translation>文本长度</translation>
    </message>
    <message>
        <source>Import a register table</source>
        <translation>导入寄存器表</translation>
    </message>
    <message>
        <source>As the table shows</source>
        <translation>按表格判断</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>行号</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>问题</translation>
    </message>
    <message>
        <source>Open a file…</source>
        <translation>打开文件…</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>工作表</translation>
    </message>
    <message>
        <source>Line of the headings</source>
        <translation>标题所在行</translation>
    </message>
    <message>
        <source>Addresses count</source>
        <translation>地址计法</translation>
    </message>
    <message>
        <source>Import the good rows</source>
        <translation>导入有效行</translation>
    </message>
    <message>
        <source>Open a CSV, TSV or XLSX file, or copy the table with its headings and paste it.</source>
        <translation>请打开 CSV、TSV 或 XLSX 文件，或连同列标题复制表格后粘贴。</translation>
    </message>
    <message>
        <source>Open a register table</source>
        <translation>打开寄存器表</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt *.xlsx)</source>
        <translation>表格 (*.csv *.tsv *.txt *.xlsx)</translation>
    </message>
    <message>
        <source>Choose which at the top right.</source>
        <translation>请在右上角选择。</translation>
    </message>
    <message>
        <source>Good rows: %1. Bad rows: %2.</source>
        <translation>有效行：%1。错误行：%2。</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Profile editor</source>
        <translation>描述文件编辑器</translation>
    </message>
    <message>
        <source>Device id</source>
        <translation>设备 ID</translation>
    </message>
    <message>
        <source>Add row</source>
        <translation>添加行</translation>
    </message>
    <message>
        <source>Remove rows</source>
        <translation>删除行</translation>
    </message>
    <message>
        <source>Import a table…</source>
        <translation>导入表格…</translation>
    </message>
    <message>
        <source>Add as a device…</source>
        <translation>添加为设备…</translation>
    </message>
    <message>
        <source>Import the manual&apos;s register table, open a profile, or add rows.</source>
        <translation>请导入手册中的寄存器表、打开描述文件，或逐行添加。</translation>
    </message>
    <message>
        <source>Parameters imported: %1. Save the profile to use it.</source>
        <translation>已导入 %1 个参数。保存描述文件后即可使用。</translation>
    </message>
    <message>
        <source>The profile is not saved.</source>
        <translation>描述文件尚未保存。</translation>
    </message>
    <message>
        <source>What has no column here, such as enums, is kept as it is.</source>
        <translation>此处没有对应列的内容（如枚举）将原样保留。</translation>
    </message>
    <message>
        <source>Save the profile</source>
        <translation>保存描述文件</translation>
    </message>
    <message>
        <source>That one file is all that anyone else needs.</source>
        <translation>分享时只需这一个文件。</translation>
    </message>
    <message>
        <source>%1 is added.</source>
        <translation>已添加 %1。</translation>
    </message>
    <message>
        <source>Registers</source>
        <translation>寄存器</translation>
    </message>
    <message>
        <source>Holding registers</source>
        <translation>保持寄存器</translation>
    </message>
    <message>
        <source>Input registers</source>
        <translation>输入寄存器</translation>
    </message>
    <message>
        <source>Coils</source>
        <translation>线圈</translation>
    </message>
    <message>
        <source>Discrete inputs</source>
        <translation>离散输入</translation>
    </message>
    <message>
        <source>First address</source>
        <translation>起始地址</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>数量</translation>
    </message>
    <message>
        <source>Read</source>
        <translation>读取</translation>
    </message>
    <message>
        <source>Press Read, select the first register of a value, and look for a plausible number among the types and byte orders.</source>
        <translation>点击“读取”，选中某个数值的第一个寄存器，再在各种类型和字节序中找出合理的数值。</translation>
    </message>
    <message>
        <source>New value</source>
        <translation>新值</translation>
    </message>
    <message>
        <source>Write…</source>
        <translation>写入…</translation>
    </message>
    <message>
        <source>Make a parameter…</source>
        <translation>设为参数…</translation>
    </message>
    <message>
        <source>Other devices use this link at %1. Choose the same, or edit the link first.</source>
        <translation>其他设备正以 %1 使用此链路。请选择相同的设置，或先修改链路。</translation>
    </message>
    <message>
        <source>Unit %1, read at %2.</source>
        <translation>从站 %1，读取于 %2。</translation>
    </message>
    <message>
        <source>Commissioning report</source>
        <translation>调试报告</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>现场</translation>
    </message>
    <message>
        <source>Engineer</source>
        <translation>工程师</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>日期</translation>
    </message>
    <message>
        <source>Made with</source>
        <translation>生成工具</translation>
    </message>
    <message>
        <source>▶ marks a setting that MeterDesk has changed since %1, and ? a value whose meaning is unconfirmed.</source>
        <translation>▶ 表示自 %1 起经 MeterDesk 修改过的设置；? 表示含义未经证实的数值。</translation>
    </message>
    <message>
        <source>Engineer&apos;s signature</source>
        <translation>工程师签字</translation>
    </message>
    <message>
        <source>Customer&apos;s signature</source>
        <translation>用户签字</translation>
    </message>
    <message>
        <source>Mean latency %1 ms.</source>
        <translation>平均响应时间 %1 ms。</translation>
    </message>
    <message>
        <source>Link quality</source>
        <translation>通信质量</translation>
    </message>
    <message>
        <source>Requests answered: %1 of %2.</source>
        <translation>有效应答：%1 / %2。</translation>
    </message>
    <message>
        <source>Not read completely</source>
        <translation>未完整读取</translation>
    </message>
    <message>
        <source>Readings</source>
        <translation>当前读数</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>原值</translation>
    </message>
    <message>
        <source>Mark changes since</source>
        <translation>标记此后的修改</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>设备</translation>
    </message>
    <message>
        <source>Save as PDF…</source>
        <translation>保存为 PDF…</translation>
    </message>
    <message>
        <source>It says that these could not be read completely: %1.</source>
        <translation>报告中已注明以下设备未能完整读取：%1。</translation>
    </message>
    <message>
        <source>Restore or clone</source>
        <translation>恢复或克隆</translation>
    </message>
    <message>
        <source>Include calibration</source>
        <translation>包含校准值</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>当前值</translation>
    </message>
    <message>
        <source>New</source>
        <translation>新值</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>Offsets and trims belong to one device and its wiring. Tick this to restore a device&apos;s own backup.</source>
        <translation>修正值只适用于某一台设备及其接线。恢复设备自己的备份时请勾选。</translation>
    </message>
    <message>
        <source>Settings from</source>
        <translation>设置来源</translation>
    </message>
    <message>
        <source>Write to</source>
        <translation>写入到</translation>
    </message>
    <message>
        <source>What each device holds is saved first.</source>
        <translation>写入前会先保存各设备的现有设置。</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>预览</translation>
    </message>
    <message>
        <source>Write the changes</source>
        <translation>写入更改</translation>
    </message>
    <message>
        <source>Choose the source and the devices, then preview. Nothing is written until you say so.</source>
        <translation>请选择来源和目标设备，然后预览。确认之前不会写入任何内容。</translation>
    </message>
    <message>
        <source>Choose a source, and at least one other device to write to.</source>
        <translation>请选择来源，以及至少一台来源以外的目标设备。</translation>
    </message>
    <message>
        <source>Left out: %1</source>
        <translation>不写入：%1</translation>
    </message>
    <message>
        <source>Changes to write: %1.</source>
        <translation>待写入的更改：%1 项。</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>恢复</translation>
    </message>
    <message>
        <source>Devices done: %1 of %2.</source>
        <translation>已完成的设备：%1 / %2。</translation>
    </message>
    <message>
        <source>Devices previewed: %1 of %2. Nothing has been written yet.</source>
        <translation>已预览的设备：%1 / %2。尚未写入任何内容。</translation>
    </message>
    <message>
        <source>Scan</source>
        <translation>扫描</translation>
    </message>
    <message>
        <source>All baud rates and parities</source>
        <translation>所有波特率和校验位</translation>
    </message>
    <message>
        <source>All baud rates</source>
        <translation>所有波特率</translation>
    </message>
    <message>
        <source>Only the setting above</source>
        <translation>仅以上设置</translation>
    </message>
    <message>
        <source>Line setting</source>
        <translation>通信参数</translation>
    </message>
    <message>
        <source>Unit addresses</source>
        <translation>从站地址范围</translation>
    </message>
    <message>
        <source>Settings to try</source>
        <translation>尝试范围</translation>
    </message>
    <message>
        <source>A scan only reads. Polling and recording on this link wait until it ends, and so do devices that you add meanwhile.</source>
        <translation>扫描只读不写。此链路上的轮询和记录，以及期间添加的设备，都要等扫描结束后才进行。</translation>
    </message>
    <message>
        <source>Start scan</source>
        <translation>开始扫描</translation>
    </message>
    <message>
        <source>Units found: %1.</source>
        <translation>发现从站：%1 个。</translation>
    </message>
    <message>
        <source>Check the power, and try swapping A and B.</source>
        <translation>请检查电源，并尝试对调 A、B 线。</translation>
    </message>
    <message>
        <source>Not recognised: choose its type</source>
        <translation>未识别，请选择类型</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>添加</translation>
    </message>
    <message>
        <source>Registers…</source>
        <translation>寄存器…</translation>
    </message>
    <message>
        <source>Added</source>
        <translation>已添加</translation>
    </message>
    <message>
        <source>The link runs at %1. If it changes to %2 for this device, the others on it stop answering.</source>
        <translation>链路当前为 %1。若为此设备改为 %2，链路上的其他设备将不再应答。</translation>
    </message>
    <message>
        <source>Filter by date, device or parameter</source>
        <translation>按日期、设备或参数筛选</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>导出…</translation>
    </message>
    <message>
        <source>Export the write journal</source>
        <translation>导出写入日志</translation>
    </message>
    <message>
        <source>Not set</source>
        <translation>未设置</translation>
    </message>
    <message>
        <source>Not saved yet.</source>
        <translation>尚未保存。</translation>
    </message>
    <message>
        <source>From 0, as on the wire</source>
        <translation>从 0 起（同报文）</translation>
    </message>
    <message>
        <source>From 1</source>
        <translation>从 1 起</translation>
    </message>
    <message>
        <source>As a PLC: 40001</source>
        <translation>PLC 编号：40001</translation>
    </message>
    <message>
        <source>Scan…</source>
        <translation>扫描…</translation>
    </message>
    <message>
        <source>Back up…</source>
        <translation>备份…</translation>
    </message>
    <message>
        <source>Restore or clone…</source>
        <translation>恢复或克隆…</translation>
    </message>
    <message>
        <source>Report…</source>
        <translation>报告…</translation>
    </message>
    <message>
        <source>Compare settings…</source>
        <translation>比较设置…</translation>
    </message>
    <message>
        <source>Prepare or edit a backup…</source>
        <translation>新建或编辑备份…</translation>
    </message>
    <message>
        <source>Profile editor…</source>
        <translation>描述文件编辑器…</translation>
    </message>
    <message>
        <source>Import a register table…</source>
        <translation>导入寄存器表…</translation>
    </message>
    <message>
        <source>&amp;Commission</source>
        <translation>调试(&amp;C)</translation>
    </message>
    <message>
        <source>Write journal</source>
        <translation>写入日志</translation>
    </message>
    <message>
        <source>Find instruments whose address or baud rate you do not know.</source>
        <translation>查找地址或波特率未知的仪表。</translation>
    </message>
    <message>
        <source>Changing %1 also moves the decimal point of %2 other values.</source>
        <translation>更改 %1 还会移动另外 %2 个数值的小数点。</translation>
    </message>
    <message>
        <source>The deadband and the delay cannot be negative, and the delay is a day at most.</source>
        <translation>回差和延时不能为负，延时最长为一天。</translation>
    </message>
    <message>
        <source>The limits must fall from high-high to low-low.</source>
        <translation>限值须按高高限、高限、低限、低低限的顺序递减。</translation>
    </message>
    <message>
        <source>The deadband must be smaller than the distance between the high and the low limit.</source>
        <translation>回差必须小于高限与低限之差。</translation>
    </message>
    <message>
        <source>High-high</source>
        <comment>limit</comment>
        <translation>高高限</translation>
    </message>
    <message>
        <source>High</source>
        <comment>limit</comment>
        <translation>高限</translation>
    </message>
    <message>
        <source>Low</source>
        <comment>limit</comment>
        <translation>低限</translation>
    </message>
    <message>
        <source>Low-low</source>
        <comment>limit</comment>
        <translation>低低限</translation>
    </message>
    <message>
        <source>No value</source>
        <translation>无数值</translation>
    </message>
    <message>
        <source>Device alarm</source>
        <translation>设备报警</translation>
    </message>
    <message>
        <source>Communication lost</source>
        <translation>通信中断</translation>
    </message>
    <message>
        <source>Recording failed</source>
        <translation>记录失败</translation>
    </message>
    <message>
        <source>Disk space low</source>
        <translation>磁盘空间不足</translation>
    </message>
    <message>
        <source>Unacknowledged</source>
        <translation>未确认</translation>
    </message>
    <message>
        <source>Cleared, unacknowledged</source>
        <translation>已恢复，未确认</translation>
    </message>
    <message>
        <source>Acknowledged</source>
        <comment>alarm</comment>
        <translation>已确认</translation>
    </message>
    <message>
        <source>Shelved</source>
        <translation>已搁置</translation>
    </message>
    <message>
        <source>Suppressed</source>
        <translation>已抑制</translation>
    </message>
    <message>
        <source>Out of service</source>
        <translation>已停用</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>正常</translation>
    </message>
    <message>
        <source>Medium</source>
        <comment>priority</comment>
        <translation>中</translation>
    </message>
    <message>
        <source>High</source>
        <comment>priority</comment>
        <translation>高</translation>
    </message>
    <message>
        <source>Low</source>
        <comment>priority</comment>
        <translation>低</translation>
    </message>
    <message>
        <source>%1: %2, so its limits cannot be watched</source>
        <translation>%1：%2，无法监视其限值</translation>
    </message>
    <message>
        <source>The expression ends too soon.</source>
        <translation>表达式不完整。</translation>
    </message>
    <message>
        <source>A closing bracket is missing.</source>
        <translation>缺少右括号。</translation>
    </message>
    <message>
        <source>%1 takes another number of arguments.</source>
        <translation>%1 的自变量个数不对。</translation>
    </message>
    <message>
        <source>“%1” is not understood. A parameter goes in braces, as {ch1.resistance}.</source>
        <translation>无法识别“%1”。参数要写在花括号内，如 {ch1.resistance}。</translation>
    </message>
    <message>
        <source>The expression is not valid.</source>
        <translation>表达式无效。</translation>
    </message>
    <message>
        <source>“%1” is out of place.</source>
        <translation>“%1”不能出现在此处。</translation>
    </message>
    <message>
        <source>An expression can have at most %1 characters.</source>
        <translation>表达式最多 %1 个字符。</translation>
    </message>
    <message>
        <source>The expression uses no parameter. A parameter goes in braces, as {ch1.resistance}.</source>
        <translation>表达式没有用到任何参数。参数要写在花括号内，如 {ch1.resistance}。</translation>
    </message>
    <message>
        <source>a number from %1 to %2</source>
        <translation>%1 到 %2 之间的数</translation>
    </message>
    <message>
        <source>an alarm must be readable.</source>
        <translation>报警参数必须可读。</translation>
    </message>
    <message>
        <source>The journal %1 cannot be used (%2).</source>
        <translation>无法使用日志库 %1（%2）。</translation>
    </message>
    <message>
        <source>Operator</source>
        <translation>操作员</translation>
    </message>
    <message>
        <source>Alarm</source>
        <translation>报警</translation>
    </message>
    <message>
        <source>Acknowledgement</source>
        <translation>确认</translation>
    </message>
    <message>
        <source>Recording</source>
        <translation>记录</translation>
    </message>
    <message>
        <source>System</source>
        <translation>系统</translation>
    </message>
    <message>
        <source>Entries that the journal could not store: %1.</source>
        <translation>日志库未能保存的条目：%1 条。</translation>
    </message>
    <message>
        <source>Missing</source>
        <translation>缺失</translation>
    </message>
    <message>
        <source>Nothing was recorded since %1.</source>
        <translation>自 %1 起没有记录。</translation>
    </message>
    <message>
        <source>%1: %2 → %3</source>
        <translation>%1：%2 → %3</translation>
    </message>
    <message>
        <source>The disk did not confirm that it has stored %1. Check the file.</source>
        <translation>磁盘未确认已保存 %1，请检查该文件。</translation>
    </message>
    <message>
        <source>The last rows (%1) could not be written to the log, and are in %2.</source>
        <translation>最后 %1 行无法写入记录文件，已另存到 %2。</translation>
    </message>
    <message>
        <source>Less than %1 MiB is free for the log on %2.</source>
        <translation>%2 上可供记录的空间不足 %1 MiB。</translation>
    </message>
    <message>
        <source>%1: “%2” may have the day or the month first, and nothing in the file shows which.</source>
        <translation>%1：“%2”可能是日在前，也可能是月在前，从文件中无法判断。</translation>
    </message>
    <message>
        <source>The log has changed since it was read.</source>
        <translation>记录文件在读取后已被改动。</translation>
    </message>
    <message>
        <source>%1: there are more than the limit of %2 channels.</source>
        <translation>%1：通道数超过 %2 个的上限。</translation>
    </message>
    <message>
        <source>%1: this is not a log. None of its first %2 lines has the heading “time”.</source>
        <translation>%1：这不是记录文件，前 %2 行中没有“time”列标题。</translation>
    </message>
    <message>
        <source>%1: a line is longer than the limit of %2 MiB.</source>
        <translation>%1：有一行的长度超过 %2 MiB 的上限。</translation>
    </message>
    <message>
        <source>“%1” is not a date and a time.</source>
        <translation>“%1”不是日期和时间。</translation>
    </message>
    <message>
        <source>“%1” has no date, and there is no elapsed_s to go by.</source>
        <translation>“%1”没有日期，也没有 elapsed_s 列可供推算。</translation>
    </message>
    <message>
        <source>The row is cut short.</source>
        <translation>该行不完整。</translation>
    </message>
    <message>
        <source>The row has %1 cells, and the header %2.</source>
        <translation>该行有 %1 格，而表头有 %2 格。</translation>
    </message>
    <message>
        <source>%1: line %2 has “%3” and line %4 has “%5”, so one of the marks may part thousands. Save it with one decimal mark and no thousands separators.</source>
        <translation>%1：第 %2 行是“%3”，第 %4 行是“%5”，其中一种符号可能是千位分隔符。请统一小数点、去掉千位分隔符后再保存。</translation>
    </message>
    <message>
        <source>%1, line %2: the comma in “%3” may be a decimal mark or part thousands. Save it with decimal points.</source>
        <translation>%1 第 %2 行：“%3”中的逗号可能是小数点，也可能是千位分隔符。请改用小数点后再保存。</translation>
    </message>
    <message>
        <source>%1: the heading “%2” stands twice.</source>
        <translation>%1：列标题“%2”重复。</translation>
    </message>
    <message>
        <source>%1 has lost its dates, so it cannot be put in order among others. Open it alone.</source>
        <translation>%1 已丢失日期，无法与其他文件排序，请单独打开。</translation>
    </message>
    <message>
        <source>%1, line %2: %3 Rows left out: %4.</source>
        <translation>%1 第 %2 行：%3共跳过 %4 行。</translation>
    </message>
    <message>
        <source>%1, line %2: “%3” under %4 is not a number. Cells shown as missing: %5.</source>
        <translation>%1 第 %2 行：%4 列的“%3”不是数字。共 %5 格按缺失显示。</translation>
    </message>
    <message>
        <source>The headings are not UTF-8, UTF-16 or GBK, and are read as Western European. Check names and units.</source>
        <translation>表头不是 UTF-8、UTF-16 或 GBK 编码，已按西欧编码读取，请核对名称和单位。</translation>
    </message>
    <message>
        <source>The UTC offset is missing, so times are shown as they are spelled, and the notes may be misplaced.</source>
        <translation>缺少 UTC 偏移，时间按原文显示，备注的位置可能有偏差。</translation>
    </message>
    <message>
        <source>The times were saved without seconds. Rows are spaced by elapsed_s, if it is there, and may all be up to a minute early.</source>
        <translation>时间保存时丢失了秒。如有 elapsed_s 列则按其排布各行，整体最多可能提前一分钟。</translation>
    </message>
    <message>
        <source>The times were saved without their date, as Excel does unless the column is formatted as yyyy-mm-dd hh:mm:ss.000. The axis shows the time since the first row, by elapsed_s.</source>
        <translation>时间保存时丢失了日期（除非把该列格式设为 yyyy-mm-dd hh:mm:ss.000，否则 Excel 会这样保存）。时间轴按 elapsed_s 显示自第一行起经过的时间。</translation>
    </message>
    <message>
        <source>%1: the log has no rows.</source>
        <translation>%1：记录文件中没有数据行。</translation>
    </message>
    <message>
        <source>%1: the rows are not in order of time. Sort them by time, oldest first.</source>
        <translation>%1：数据行未按时间排列，请按时间升序排序。</translation>
    </message>
    <message>
        <source>The time goes back (places: %1), as when a clock is set. Rows are shown in the order of the file.</source>
        <translation>时间有 %1 处倒退，可能是校时所致。各行按文件中的顺序显示。</translation>
    </message>
    <message>
        <source>These columns hold text, and are not drawn: %1.</source>
        <translation>以下各列是文本，不绘制曲线：%1。</translation>
    </message>
    <message>
        <source>%1: the log is larger than the limit of %2 GiB.</source>
        <translation>%1：记录超过 %2 GiB 的上限。</translation>
    </message>
    <message>
        <source>Alarm: %1</source>
        <translation>报警：%1</translation>
    </message>
    <message>
        <source>Cleared: %1</source>
        <translation>已恢复：%1</translation>
    </message>
    <message>
        <source>Acknowledged: %1</source>
        <translation>已确认：%1</translation>
    </message>
    <message>
        <source>Back in service: %1</source>
        <translation>重新投用：%1</translation>
    </message>
    <message>
        <source>Out of service: %1</source>
        <translation>已停用：%1</translation>
    </message>
    <message>
        <source>Shelved until %1: %2</source>
        <translation>搁置至 %1：%2</translation>
    </message>
    <message>
        <source>An alarm can be shelved for a day at most.</source>
        <translation>报警最多可搁置一天。</translation>
    </message>
    <message>
        <source>Try again in %1 s.</source>
        <translation>请 %1 秒后再试。</translation>
    </message>
    <message>
        <source>This needs an engineer. Unlock the station first.</source>
        <translation>此操作需要工程师权限，请先解锁操作站。</translation>
    </message>
    <message>
        <source>Operator mode is on.</source>
        <translation>已进入操作员模式。</translation>
    </message>
    <message>
        <source>Operator mode is on again, since the station was left idle.</source>
        <translation>长时间无操作，已自动回到操作员模式。</translation>
    </message>
    <message>
        <source>Operator mode is off.</source>
        <translation>已退出操作员模式。</translation>
    </message>
    <message>
        <source>Too many wrong PINs.</source>
        <translation>密码错误次数过多。</translation>
    </message>
    <message>
        <source>Wrong PIN.</source>
        <translation>密码错误。</translation>
    </message>
    <message>
        <source>Derived channels</source>
        <translation>计算通道</translation>
    </message>
    <message>
        <source>A PIN has 4 to 12 digits.</source>
        <translation>密码为 4 到 12 位数字。</translation>
    </message>
    <message>
        <source>A derived channel of %1 uses this device. Change that first.</source>
        <translation>%1 的计算通道用到了此设备，请先修改该通道。</translation>
    </message>
    <message>
        <source>Disconnection requested.</source>
        <translation>已请求断开连接。</translation>
    </message>
    <message>
        <source>Operators may not change %1.</source>
        <translation>操作员无权修改%1。</translation>
    </message>
    <message>
        <source>%1 is a derived channel, which cannot be written.</source>
        <translation>%1 是计算通道，不能写入。</translation>
    </message>
    <message>
        <source>The limits of %1 are removed.</source>
        <translation>已取消%1的限值。</translation>
    </message>
    <message>
        <source>Limits of %1: %2; deadband %3; delay %4 s.</source>
        <translation>%1的限值：%2；回差 %3；延时 %4 秒。</translation>
    </message>
    <message>
        <source>%1 is not a number that can be read.</source>
        <translation>%1 不是可读取的数值。</translation>
    </message>
    <message>
        <source>Set a PIN, or anyone could leave operator mode.</source>
        <translation>请设置密码，否则任何人都能退出操作员模式。</translation>
    </message>
    <message>
        <source>Start a recording once, so that the station knows what to record and where.</source>
        <translation>请先启动一次记录，操作站才能知道记录哪些通道、存到哪里。</translation>
    </message>
    <message>
        <source>The PIN was changed.</source>
        <translation>密码已更改。</translation>
    </message>
    <message>
        <source>Parameters that operators may change: %1.</source>
        <translation>允许操作员修改的参数：%1 个。</translation>
    </message>
    <message>
        <source>An id begins with a letter, and has only letters, digits, _ and dots; “%1” does not.</source>
        <translation>ID 须以字母开头，且只含字母、数字、下划线和点；“%1”不符合要求。</translation>
    </message>
    <message>
        <source>There is no device called “%1”.</source>
        <translation>没有名为“%1”的设备。</translation>
    </message>
    <message>
        <source>Of derived channels, a formula can use only those above it on the same device, so not %1.</source>
        <translation>公式只能引用同一设备上排在它前面的计算通道，因此不能引用 %1。</translation>
    </message>
    <message>
        <source>Days to keep events (0: for ever): %1.</source>
        <translation>事件保留天数（0 为永久）：%1。</translation>
    </message>
    <message>
        <source>The workspace names no log file.</source>
        <translation>工作区未指定记录文件。</translation>
    </message>
    <message>
        <source>MeterDesk cannot keep this computer from sleeping. Turn sleep off in its power settings.</source>
        <translation>MeterDesk 无法阻止这台电脑休眠，请在电源设置中关闭休眠。</translation>
    </message>
    <message>
        <source>Stop of the recording requested.</source>
        <translation>已请求停止记录。</translation>
    </message>
    <message>
        <source>No more rows can be held in memory, so some are being lost.</source>
        <translation>内存中已无法暂存更多数据行，部分数据正在丢失。</translation>
    </message>
    <message>
        <source>this is not a PIN as MeterDesk stores it. Make it empty to remove the PIN.</source>
        <translation>这不是 MeterDesk 保存的密码格式。如需取消密码，请将其留空。</translation>
    </message>
    <message>
        <source>%1 is already open in another MeterDesk (process %2 on %3). Close that one first.</source>
        <translation>%1 已在另一个 MeterDesk 中打开（%3 上的进程 %2），请先关闭它。</translation>
    </message>
    <message>
        <source>--%1 takes a time such as 2026-03-05 or 2026-03-05T14:30, not “%2”.</source>
        <translation>--%1 应为 2026-03-05 或 2026-03-05T14:30 这样的时间，而不是“%2”。</translation>
    </message>
    <message>
        <source>List alarms, connections and other events, or export them as CSV.</source>
        <translation>列出报警、连接等事件，或导出为 CSV。</translation>
    </message>
    <message>
        <source>The earliest, in local time: 2026-03-05 or 2026-03-05T14:30</source>
        <translation>起始时间（本地时间）：2026-03-05 或 2026-03-05T14:30</translation>
    </message>
    <message>
        <source>The latest</source>
        <translation>截止时间</translation>
    </message>
    <message>
        <source>Only this device or link</source>
        <translation>仅限此设备或链路</translation>
    </message>
    <message>
        <source>One of %1</source>
        <translation>%1 之一</translation>
    </message>
    <message>
        <source>Delete events once they are this old; 0 keeps them for ever</source>
        <translation>删除超过此天数的事件；0 为永久保留</translation>
    </message>
    <message>
        <source>--rotate takes hour, day, never or a size from 1 to %1 MiB, not “%2”.</source>
        <translation>--rotate 应为 hour、day、never 或 1 到 %1 之间的大小（MiB），而不是“%2”。</translation>
    </message>
    <message>
        <source>Record as this workspace does, and watch its alarms</source>
        <translation>按此工作区的设置记录，并监视其报警</translation>
    </message>
    <message>
        <source>Start a new file every hour or day, or at this size</source>
        <translation>每小时、每天或达到此大小时换新文件</translation>
    </message>
    <message>
        <source>Write the mean, minimum and maximum of every so many seconds</source>
        <translation>每隔这么多秒写入一次平均值、最小值和最大值</translation>
    </message>
    <message>
        <source>Silence</source>
        <translation>消音</translation>
    </message>
    <message>
        <source>Acknowledge</source>
        <translation>确认</translation>
    </message>
    <message>
        <source>No alarms</source>
        <translation>无报警</translation>
    </message>
    <message>
        <source>No alarms, but some are set aside: %1</source>
        <translation>无报警，另有 %1 条已搁置、抑制或停用</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>另有 %1 项</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>优先级</translation>
    </message>
    <message>
        <source>Acknowledge all</source>
        <translation>全部确认</translation>
    </message>
    <message>
        <source>Shelve</source>
        <translation>搁置</translation>
    </message>
    <message>
        <source>Put back</source>
        <translation>恢复投用</translation>
    </message>
    <message>
        <source>Shelved until %1</source>
        <translation>搁置至 %1</translation>
    </message>
    <message>
        <source>All kinds</source>
        <translation>全部类别</translation>
    </message>
    <message>
        <source>Event history</source>
        <translation>历史事件</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>类别</translation>
    </message>
    <message>
        <source>Who</source>
        <translation>操作人</translation>
    </message>
    <message>
        <source>Last 24 hours</source>
        <translation>最近 24 小时</translation>
    </message>
    <message>
        <source>Last 7 days</source>
        <translation>最近 7 天</translation>
    </message>
    <message>
        <source>All time</source>
        <translation>全部时间</translation>
    </message>
    <message>
        <source>Between</source>
        <translation>指定时段</translation>
    </message>
    <message>
        <source>From</source>
        <translation>从</translation>
    </message>
    <message>
        <source>to</source>
        <translation>至</translation>
    </message>
    <message>
        <source>All devices</source>
        <translation>全部设备</translation>
    </message>
    <message>
        <source>Retention…</source>
        <translation>保留期限…</translation>
    </message>
    <message>
        <source>Events: %1.</source>
        <translation>共 %1 条事件。</translation>
    </message>
    <message>
        <source>The newest %1 are shown. An export has them all.</source>
        <translation>仅显示最新的 %1 条，导出可得到全部。</translation>
    </message>
    <message>
        <source>Export the events</source>
        <translation>导出事件</translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>正在导出…</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>已保存 %1。</translation>
    </message>
    <message>
        <source>Retention</source>
        <translation>保留期限</translation>
    </message>
    <message>
        <source>Days to keep events (0: for ever)</source>
        <translation>事件保留天数（0 为永久）</translation>
    </message>
    <message>
        <source>Older events are deleted at once, for every workspace. The write journal is always kept.</source>
        <translation>所有工作区中更早的事件会立即删除。写入日志始终保留。</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>通道</translation>
    </message>
    <message>
        <source>%1: “%2” is not a number. Write it as -12.5.</source>
        <translation>%1：“%2”不是数字，请按 -12.5 的形式输入。</translation>
    </message>
    <message>
        <source>In English</source>
        <translation>英文</translation>
    </message>
    <message>
        <source>In Chinese</source>
        <translation>中文</translation>
    </message>
    <message>
        <source>Review logs</source>
        <translation>回看记录</translation>
    </message>
    <message>
        <source>Logs (*.csv)</source>
        <translation>记录文件 (*.csv)</translation>
    </message>
    <message>
        <source>Open in operator mode</source>
        <translation>打开时进入操作员模式</translation>
    </message>
    <message>
        <source>Start again after a crash</source>
        <translation>崩溃后自动重启</translation>
    </message>
    <message>
        <source>This workspace has no PIN, so anyone can leave operator mode.</source>
        <translation>此工作区未设密码，任何人都能退出操作员模式。</translation>
    </message>
    <message>
        <source>Give one workspace, or logs, or --demo.</source>
        <translation>请只指定一个工作区，或若干记录文件，或 --demo。</translation>
    </message>
    <message>
        <source>Pt100, Ω to °C</source>
        <translation>Pt100，Ω 换算为 °C</translation>
    </message>
    <message>
        <source>Pt1000, Ω to °C</source>
        <translation>Pt1000，Ω 换算为 °C</translation>
    </message>
    <message>
        <source>NTC by R25 and β</source>
        <translation>NTC，按 R25 和 B 值</translation>
    </message>
    <message>
        <source>NTC by Steinhart–Hart</source>
        <translation>NTC，按 Steinhart–Hart 方程</translation>
    </message>
    <message>
        <source>Moving average over seconds</source>
        <translation>滑动平均（窗口以秒计）</translation>
    </message>
    <message>
        <source>Change per second, over seconds</source>
        <translation>每秒变化率（窗口以秒计）</translation>
    </message>
    <message>
        <source>Derived channels of %1</source>
        <translation>%1 的计算通道</translation>
    </message>
    <message>
        <source>Insert a function…</source>
        <translation>插入函数…</translation>
    </message>
    <message>
        <source>Expression</source>
        <translation>表达式</translation>
    </message>
    <message>
        <source>Function</source>
        <translation>函数</translation>
    </message>
    <message>
        <source>Double-click a parameter to insert it.</source>
        <translation>双击参数即可插入。</translation>
    </message>
    <message>
        <source>Deadband</source>
        <translation>回差</translation>
    </message>
    <message>
        <source>Delay</source>
        <translation>延时</translation>
    </message>
    <message>
        <source>Alarm limits and labels</source>
        <translation>报警限值与标签</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>标签</translation>
    </message>
    <message>
        <source>No limit</source>
        <translation>不设限值</translation>
    </message>
    <message>
        <source>Delay in seconds</source>
        <translation>延时（秒）</translation>
    </message>
    <message>
        <source>An alarm is raised once the value has been beyond a limit for the delay, and clears when it is back inside by the deadband. The instrument is not changed.</source>
        <translation>数值越限并持续达到延时后报警，回到限值以内且超过回差后恢复。这些设置不会写入仪表。</translation>
    </message>
    <message>
        <source>Choose a channel on the left.</source>
        <translation>请在左侧选择通道。</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>记录</translation>
    </message>
    <message>
        <source>File</source>
        <translation>文件</translation>
    </message>
    <message>
        <source>New file</source>
        <translation>换新文件</translation>
    </message>
    <message>
        <source>At a size</source>
        <translation>达到指定大小</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>数据行</translation>
    </message>
    <message>
        <source>Mean, minimum and maximum of each</source>
        <translation>每个周期的平均、最小和最大值</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>格式</translation>
    </message>
    <message>
        <source>A file with the same columns is continued. Nothing is ever overwritten.</source>
        <translation>列相同的文件会接着写，绝不覆盖已有内容。</translation>
    </message>
    <message>
        <source>After a crash or a power cut, recording goes on when this workspace is next opened.</source>
        <translation>崩溃或断电后，下次打开此工作区时会继续记录。</translation>
    </message>
    <message>
        <source>Tick what is on the trend</source>
        <translation>勾选趋势图上的通道</translation>
    </message>
    <message>
        <source>Give the log a file name.</source>
        <translation>请为记录指定文件名。</translation>
    </message>
    <message>
        <source>Commas</source>
        <translation>逗号分隔</translation>
    </message>
    <message>
        <source>Semicolons and decimal commas</source>
        <translation>分号分隔，逗号作小数点</translation>
    </message>
    <message>
        <source>Never</source>
        <translation>从不</translation>
    </message>
    <message>
        <source>Every hour</source>
        <translation>每小时</translation>
    </message>
    <message>
        <source>Every day</source>
        <translation>每天</translation>
    </message>
    <message>
        <source>Every poll</source>
        <translation>每次轮询</translation>
    </message>
    <message>
        <source>Set up the station</source>
        <translation>设置操作站</translation>
    </message>
    <message>
        <source>Tiles</source>
        <translation>数值卡片</translation>
    </message>
    <message>
        <source>Operators</source>
        <translation>操作员</translation>
    </message>
    <message>
        <source>Unattended</source>
        <translation>无人值守</translation>
    </message>
    <message>
        <source>Tick the values that the station shows.</source>
        <translation>勾选操作站要显示的数值。</translation>
    </message>
    <message>
        <source>They fill the screen in this order.</source>
        <translation>按此顺序排满屏幕。</translation>
    </message>
    <message>
        <source>Move up</source>
        <translation>上移</translation>
    </message>
    <message>
        <source>Move down</source>
        <translation>下移</translation>
    </message>
    <message>
        <source>4 to 12 digits</source>
        <translation>4 到 12 位数字</translation>
    </message>
    <message>
        <source>Unchanged</source>
        <translation>不更改</translation>
    </message>
    <message>
        <source>Tick what operators may change. Everything else is refused.</source>
        <translation>勾选允许操作员修改的参数，其余一律拒绝。</translation>
    </message>
    <message>
        <source>PIN</source>
        <translation>密码</translation>
    </message>
    <message>
        <source>PIN again</source>
        <translation>再次输入密码</translation>
    </message>
    <message>
        <source>Lock again when idle for</source>
        <translation>无操作多久后重新锁定</translation>
    </message>
    <message>
        <source>The PIN guards against accidents. It does not stop someone who can edit this computer&apos;s files or run other programs on it.</source>
        <translation>密码用于防止误操作，防不住能修改本机文件或在本机运行其他程序的人。</translation>
    </message>
    <message>
        <source>Connect and record as soon as this workspace is opened</source>
        <translation>打开此工作区后立即连接并记录</translation>
    </message>
    <message>
        <source>Open this workspace at login, and again after a crash</source>
        <translation>登录时打开此工作区，崩溃后自动重启</translation>
    </message>
    <message>
        <source>It records the channels of the last recording, to the same log. To come back after a power cut, the computer must also start and log in by itself.</source>
        <translation>沿用上次记录的通道和记录文件。要在断电后自动恢复，电脑还须设为来电自启并自动登录。</translation>
    </message>
    <message>
        <source>The two PINs differ.</source>
        <translation>两次输入的密码不一致。</translation>
    </message>
    <message>
        <source>Save the workspace first, so that there is a file to open at login.</source>
        <translation>请先保存工作区，登录时才有文件可以打开。</translation>
    </message>
    <message>
        <source>Unlock…</source>
        <translation>解锁…</translation>
    </message>
    <message>
        <source>Leave</source>
        <translation>退出</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>数值</translation>
    </message>
    <message>
        <source>Alarms</source>
        <translation>报警</translation>
    </message>
    <message>
        <source>History</source>
        <translation>历史</translation>
    </message>
    <message>
        <source>Sign in…</source>
        <translation>签到…</translation>
    </message>
    <message>
        <source>Your name or number is kept with what you do.</source>
        <translation>您的姓名或工号会随操作一并记录。</translation>
    </message>
    <message>
        <source>Unlock the station</source>
        <translation>解锁操作站</translation>
    </message>
    <message>
        <source>No values are chosen yet. An engineer picks them under Station ▸ Set up the station.</source>
        <translation>尚未选择数值。请工程师在“操作站 ▸ 设置操作站”中选择。</translation>
    </message>
    <message>
        <source>Cursors</source>
        <translation>游标</translation>
    </message>
    <message>
        <source>Last</source>
        <translation>末值</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>平均值</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>样本数</translation>
    </message>
    <message>
        <source>From %1 to %2 (%3)</source>
        <translation>%1 至 %2（%3）</translation>
    </message>
    <message>
        <source>Reading the log…</source>
        <translation>正在读取记录…</translation>
    </message>
    <message>
        <source>Open all %1 files of this log</source>
        <translation>打开这组记录的全部 %1 个文件</translation>
    </message>
    <message>
        <source>Day first</source>
        <translation>日在前</translation>
    </message>
    <message>
        <source>Month first</source>
        <translation>月在前</translation>
    </message>
    <message>
        <source>From %1 to %2. Rows: %3. Files: %4.</source>
        <translation>%1 至 %2，共 %3 行，%4 个文件。</translation>
    </message>
    <message>
        <source>Further remarks: %1.</source>
        <translation>另有 %1 条提示。</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>Samples this old come from the log, which does not have all of %1. Choose a later span, or untick it.</source>
        <translation>这么早的样本须从记录文件读取，但其中没有%1的完整数据。请选择较晚的时段，或取消勾选该通道。</translation>
    </message>
    <message>
        <source>Note…</source>
        <translation>备注…</translation>
    </message>
    <message>
        <source>Add a note</source>
        <translation>添加备注</translation>
    </message>
    <message>
        <source>What is happening now?</source>
        <translation>此刻发生了什么？</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>Nothing is being recorded, so the note stays only on this trend.</source>
        <translation>当前未在记录，备注只保留在此趋势图上。</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>Logarithmic</source>
        <translation>对数</translation>
    </message>
    <message>
        <source>No unit</source>
        <translation>无单位</translation>
    </message>
    <message>
        <source>30 days</source>
        <translation>30 天</translation>
    </message>
    <message>
        <source>Live</source>
        <translation>实时</translation>
    </message>
    <message>
        <source>Whole log</source>
        <translation>全部记录</translation>
    </message>
    <message>
        <source>Axes…</source>
        <translation>坐标轴…</translation>
    </message>
    <message>
        <source>Drag or use ← → to pan, and the wheel or + − to zoom. Home shows everything, and End comes back here. A and B place the cursors.</source>
        <translation>拖动或按 ← → 平移，滚轮或 + − 缩放。Home 显示全部，End 回到此视图。A 和 B 放置游标。</translation>
    </message>
    <message>
        <source>Axes</source>
        <translation>坐标轴</translation>
    </message>
    <message>
        <source>One pane, with an axis for each unit</source>
        <translation>同一图区，每种单位一根轴</translation>
    </message>
    <message>
        <source>A pane for each unit</source>
        <translation>每种单位一个图区</translation>
    </message>
    <message>
        <source>A pane for each channel</source>
        <translation>每个通道一个图区</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>布局</translation>
    </message>
    <message>
        <source>Export the view, or the samples between the cursors</source>
        <translation>导出当前视图，或两游标之间的样本</translation>
    </message>
    <message>
        <source>That is the log itself. Choose another name.</source>
        <translation>这是记录文件本身，请换一个文件名。</translation>
    </message>
    <message>
        <source>Review a log…</source>
        <translation>回看记录…</translation>
    </message>
    <message>
        <source>Derived channels…</source>
        <translation>计算通道…</translation>
    </message>
    <message>
        <source>Alarm limits and labels…</source>
        <translation>报警限值与标签…</translation>
    </message>
    <message>
        <source>Station view</source>
        <translation>操作站画面</translation>
    </message>
    <message>
        <source>Set up the station…</source>
        <translation>设置操作站…</translation>
    </message>
    <message>
        <source>Lock for operators</source>
        <translation>锁定为操作员模式</translation>
    </message>
    <message>
        <source>Sound alarms</source>
        <translation>报警声音</translation>
    </message>
    <message>
        <source>Event history…</source>
        <translation>历史事件…</translation>
    </message>
    <message>
        <source>&amp;Station</source>
        <translation>操作站(&amp;S)</translation>
    </message>
    <message>
        <source>A recording as a trend, with no instrument.</source>
        <translation>无需连接仪表，以趋势图查看记录。</translation>
    </message>
    <message>
        <source>Open recent</source>
        <translation>最近打开</translation>
    </message>
    <message>
        <source>Nothing yet</source>
        <translation>暂无</translation>
    </message>
    <message>
        <source>Connection</source>
        <comment>event</comment>
        <translation>连接</translation>
    </message>
    <message>
        <source>Access</source>
        <comment>event</comment>
        <translation>权限</translation>
    </message>
    <message>
        <source>Browse…</source>
        <translation>浏览…</translation>
    </message>
    <message>
        <source>First</source>
        <comment>sample</comment>
        <translation>首值</translation>
    </message>
    <message>
        <source>%1, line %2: a note has a time such as 2026-03-05 14:30:00, a UTC offset, a kind and its text.</source>
        <translation>%1 第 %2 行：备注应包含时间（如 2026-03-05 14:30:00）、UTC 偏移、类别和内容。</translation>
    </message>
    <message>
        <source>The row may be cut short: its last value is empty, and status gives no reason.</source>
        <translation>该行可能不完整：最后一个数值为空，而 status 列没有给出原因。</translation>
    </message>
    <message>
        <source>Diff.</source>
        <translation>差值</translation>
    </message>
    <message>
        <source>Min</source>
        <translation>最小值</translation>
    </message>
    <message>
        <source>Max</source>
        <translation>最大值</translation>
    </message>
    <message>
        <source>Std. dev.</source>
        <translation>标准差</translation>
    </message>
    <message>
        <source>Drift/h</source>
        <translation>每小时漂移</translation>
    </message>
    <message>
        <source>Leave anyway</source>
        <translation>仍然退出</translation>
    </message>
    <message>
        <source>%1 is a log, and is not replaced. Choose another name.</source>
        <translation>%1 是记录文件，不能覆盖。请换一个文件名。</translation>
    </message>
    <message>
        <source>%1 was moved, deleted or changed while it was being written. Rows of this recording that may have gone with it: %2.</source>
        <translation>%1 在写入期间被移动、删除或改动。本次记录中可能随之丢失的行数：%2。</translation>
    </message>
    <message>
        <source>The disk that holds %1 does not respond. Rows are kept in memory until it does.</source>
        <translation>%1 所在的磁盘无响应。恢复之前，数据行暂存在内存中。</translation>
    </message>
    <message>
        <source>A crash would lose the period that is being summed.</source>
        <translation>若程序崩溃，正在汇总的这一时段将会丢失。</translation>
    </message>
    <message>
        <source>%1 reached %2, beyond the limit of %3 (%4)</source>
        <translation>%1 达到 %2，越过%4 %3</translation>
    </message>
    <message>
        <source>the minimum must be below the maximum.</source>
        <translation>最小值必须小于最大值。</translation>
    </message>
    <message>
        <source>a logarithmic axis has only values above 0.</source>
        <translation>对数坐标轴只能取大于 0 的值。</translation>
    </message>
    <message>
        <source>Signed out.</source>
        <translation>已签退。</translation>
    </message>
    <message>
        <source>Signed in.</source>
        <translation>已签到。</translation>
    </message>
    <message>
        <source>Opened the workspace %1.</source>
        <translation>已打开工作区 %1。</translation>
    </message>
    <message>
        <source>%1 is now called %2.</source>
        <translation>%1 已改名为 %2。</translation>
    </message>
    <message>
        <source>This log keeps the old name, and the next recording starts a new file.</source>
        <translation>本记录文件沿用旧名称，下次记录时将另建文件。</translation>
    </message>
    <message>
        <source>The log&apos;s heading does not give the present unit of %1. Start a new log.</source>
        <translation>记录文件的表头与 %1 当前的单位不符。请新建记录文件。</translation>
    </message>
    <message>
        <source>Register unconfirmed</source>
        <translation>寄存器含义未证实</translation>
    </message>
</context>
</TS>
